package org.virotrace.io;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;

/** A random cohort as someone might have saved it. */
final class Dialect {
  private static final List<String> IDS = List.of("A7", "A12", "Jörg", "Zoë");

  private final Random random;
  private final List<Patient> patients = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final String separator;
  private final boolean comma;
  private final String thousands;
  private final boolean log;
  private final int layout;
  private final int clock;
  private final boolean perMl;
  private final String text;
  private final byte[] bytes;

  Dialect(Random random) {
    this.random = random;
    separator = pick(",", ";", "\t", "|", " ", ", ");
    comma = !separator.startsWith(",") && random.nextBoolean();
    thousands = " ".equals(separator) ? "" : pick("", "", comma ? "." : ",", "\u00a0", "'");
    log = random.nextInt(3) == 0;
    layout = random.nextInt(3);
    clock = random.nextInt(5);
    perMl = random.nextInt(4) == 0;
    IDS.subList(0, 2 + random.nextInt(3)).forEach(this::invent);
    List<String> header = layout == 0 ? visits() : layout == 1 ? measurements() : wide();
    Collections.shuffle(rows, random);
    UnaryOperator<String> letters =
        List.<UnaryOperator<String>>of(
                each -> each,
                each -> each.toUpperCase(Locale.ROOT),
                each -> each.toLowerCase(Locale.ROOT))
            .get(random.nextInt(3));
    rows.add(
        0,
        header.stream()
            .map(each -> IDS.contains(each) ? each : letters.apply(each).replace('\u039c', 'µ'))
            .toList());
    long order = random.nextLong();
    rows.replaceAll(
        row -> {
          List<String> shuffled = new ArrayList<>(row);
          Collections.shuffle(shuffled, new Random(order));
          return shuffled;
        });
    text = lines();
    String charset = pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "xlsx");
    bytes =
        "xlsx".equals(charset)
            ? new Xlsx().sheet("Sheet1", new ArrayList<>(rows)).bytes()
            : ((charset.startsWith("UTF") ? pick("", "\uFEFF") : "") + text)
                .getBytes(Charset.forName(charset));
  }

  List<Patient> patients() {
    return patients;
  }

  String text() {
    return text;
  }

  byte[] bytes() {
    return bytes.clone();
  }

  boolean groupsThousands() {
    return ",".equals(thousands) || ".".equals(thousands);
  }

  String decimal() {
    return comma ? "comma" : "point";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void invent(String id) {
    List<Sample> samples = new ArrayList<>();
    for (int day = 0; day < 60; day += 7 * (1 + random.nextInt(3))) {
      double load =
          log ? Math.pow(10, (200 + random.nextInt(500)) / 100.0) : 100 + random.nextInt(5_000_000);
      samples.add(
          day > 0 && random.nextInt(4) == 0
              ? new Sample(day, "V", 50, Censoring.BELOW)
              : new Sample(day, "V", load));
      if (layout != 2 && random.nextInt(4) > 0) {
        samples.add(new Sample(day, "CD4", 150 + random.nextInt(2400) / 2.0));
      }
    }
    patients.add(new Patient(id, samples, new Origin("", "")));
  }

  private List<String> visits() {
    for (Patient patient : patients) {
      for (Sample load : patient.samplesOf("V")) {
        rows.add(
            List.of(
                patient.id(),
                time(load.time()),
                cell(patient, "V", load.time()),
                cell(patient, "CD4", load.time())));
      }
    }
    return List.of(
        pick("patient", "ID", "Subject", "PTID", "Patient ID", "subject_id"),
        timeHeading(),
        loadHeading(),
        countHeading());
  }

  private List<String> measurements() {
    String load = loadHeading();
    String count = countHeading();
    boolean flagged = random.nextBoolean();
    for (Patient patient : patients) {
      for (Sample sample : patient.samples()) {
        String value =
            flagged && sample.censored() ? "50" : cell(patient, sample.observable(), sample.time());
        rows.add(
            List.of(
                patient.id(),
                time(sample.time()),
                value,
                "V".equals(sample.observable()) ? load : count,
                flagged && sample.censored() ? "1" : "0",
                "0"));
      }
      rows.add(List.of(patient.id(), time(0), "0", load, "0", "1"));
    }
    return List.of(
        "ID",
        timeHeading(),
        pick("DV", "y", "value"),
        pick("DVID", "ytype", "observable"),
        "CENS",
        "MDV");
  }

  private List<String> wide() {
    for (int day = 0; day < 60; day += 7) {
      List<String> row = new ArrayList<>(List.of(time(day)));
      for (Patient patient : patients) {
        row.add(cell(patient, "V", day));
      }
      rows.add(row);
    }
    return Stream.concat(Stream.of(timeHeading()), patients.stream().map(Patient::id)).toList();
  }

  private String timeHeading() {
    return List.of(
            pick("day", "Days", "Time (days)", "dpi", "study_day", "time"),
            pick("week", "Time [wk]", "weeks"),
            pick("hours", "time_h", "HoursPI"),
            pick("date", "Visit date"),
            "Sample date")
        .get(clock);
  }

  private String loadHeading() {
    return log
        ? pick("log10VL", "LogVirusLoad", "VL (log10 copies/mL)", "log_rna", "RNA")
        : pick(
            "viral_load", "VL", "HIV RNA (copies/mL)", "Viral load", "plasma.viremia", "HIV-1 RNA");
  }

  private String countHeading() {
    return perMl
        ? pick("CD4 (cells/mL)", "cd4_per_ml")
        : pick("cd4", "CD4 count", "CD4+ T cells (cells/µL)", "CD4 [/mm³]", "cd4_cells_ul");
  }

  private String time(double day) {
    LocalDate date = LocalDate.of(2023, 12, 20).plusDays((long) day);
    return List.of(
            number(day),
            number(day / 7),
            number(day * 24),
            date.toString(),
            date.format(DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT)))
        .get(clock);
  }

  private String cell(Patient patient, String observable, double day) {
    Sample sample =
        patient.samplesOf(observable).stream()
            .filter(each -> each.time() == day)
            .findFirst()
            .orElse(null);
    if (sample == null) {
      return pick("NA", ".", "-", "", "n/a");
    }
    if (sample.censored()) {
      return pick("<50", "< 50", "<=50");
    }
    return number(
        "CD4".equals(observable)
            ? sample.value() * (perMl ? 1000 : 1)
            : log ? Math.rint(100 * Math.log10(sample.value())) / 100 : sample.value());
  }

  private String number(double value) {
    String english = String.format(Locale.ROOT, "%,.2f", value).replaceAll("\\.?0?0$", "");
    return english.replace(',', 'G').replace('.', comma ? ',' : '.').replace("G", thousands);
  }

  private String lines() {
    boolean quoted = random.nextInt(4) == 0;
    boolean aligned = " ".equals(separator);
    List<String> lines =
        new ArrayList<>(
            List.of(pick("", "Cohort export", "# made on 2024-03-01", "Viral loads, site 3")));
    for (List<String> row : rows) {
      lines.add(
          row.stream()
                  .map(
                      cell ->
                          aligned
                              ? "%-28s".formatted(cell)
                              : quoted || cell.contains(separator.substring(0, 1))
                                  ? '"' + cell + '"'
                                  : cell)
                  .collect(Collectors.joining(separator))
              + (random.nextInt(10) == 0 ? "\t" : ""));
      if (random.nextInt(10) == 0) {
        lines.add(pick("", "  ", separator.repeat(3)));
      }
    }
    return String.join(pick("\n", "\r\n", "\r"), lines);
  }
}
