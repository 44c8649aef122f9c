package org.virotrace.io.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.virotrace.api.Numbers;
import org.virotrace.api.Timetable;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Observable;
import org.virotrace.io.columns.Role;
import org.virotrace.io.options.DayRange;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Dates;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** Gathers samples into patients. */
public final class CohortBuilder {
  /** The engine's setting, which takes its default from the patient. */
  public static final String INFECTION_DAY = "infection.day";

  private static final class Course {
    private final List<Sample> samples = new ArrayList<>();
    private final BitSet files = new BitSet();
    private long place = Long.MAX_VALUE;
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;
  }

  private final boolean dated;
  private final Notes notes;
  private final Map<String, Course> courses = new HashMap<>();

  private final Map<String, Double> infections = new HashMap<>();
  private final Map<String, Map<String, Double>> ends = new HashMap<>();
  private final Map<String, String> groups = new LinkedHashMap<>();

  /** The inputs and doses, by their setting and then by patient. */
  private final Map<String, Map<String, String>> given = new HashMap<>();

  private String infectedBy = "";
  private boolean grouped;
  private int file;
  private int tables;
  private int timeColumn;
  private boolean wide;
  private int count;

  CohortBuilder(boolean dated, Notes notes) {
    this.dated = dated;
    this.notes = notes;
  }

  /** Says which table the next samples are from. */
  void begin(Part part) {
    file = part.file();
    timeColumn = part.mapping().first(Role.TIME);
    wide = !part.mapping().patients().isEmpty();
    tables++;
  }

  void add(Visits.Visit visit, Observable observable, Censor.Value value) {
    if (++count > Limits.SAMPLES) {
      throw Limits.exceeded(Limits.SAMPLES, "measurements");
    }
    Course course = courses.computeIfAbsent(visit.patient(), id -> new Course());
    course.files.set(file);
    // With a column a patient, the columns give the order, whoever has a value in the first row.
    long within = wide ? value.entry().column() : value.entry().line().number();
    course.place = Math.min(course.place, ((long) tables << Integer.SIZE) + within);
    course.first = Math.min(course.first, visit.time());
    course.last = Math.max(course.last, visit.time());
    if (!(course.last - course.first <= Period.YEARS.toDays(Limits.YEARS))) {
      throw new ReadFault(
              ReadOption.TIME_UNIT,
              "with this time the samples of patient "
                  + Text.quote(visit.patient())
                  + " span more than the limit of "
                  + Limits.YEARS
                  + " years; correct the time, or give its unit, as in --time-unit hours")
          .at(value.entry().line().number(), timeColumn);
    }
    course.samples.add(
        new Sample(visit.time(), observable.name(), value.amount(), value.censoring()));
  }

  /** The patients who have samples. */
  Set<String> ids() {
    return courses.keySet();
  }

  /** The time of a patient's first sample, as it was added. */
  double first(String patient) {
    return Objects.requireNonNull(courses.get(patient)).first;
  }

  /** Gives patients, whose samples are all added, times of infection on the samples' axis. */
  void infect(Map<String, Double> times, String source) {
    merge(infections, times, "days of infection");
    infectedBy = source;
  }

  /** Gives patients their own times for the end of {@code --days} that names a column. */
  void bound(String end, Map<String, Double> times) {
    merge(ends.computeIfAbsent(end, key -> new HashMap<>()), times, "ends for --days");
  }

  /** Gives patients an input or doses, at times on the samples' axis. */
  void give(String key, Map<String, Timetable> byPatient) {
    Map<String, String> texts = new HashMap<>();
    byPatient.forEach(
        (id, one) ->
            texts.put(
                id,
                new Timetable(one.first(), one.days().map(time -> day(id, time)), one.values())
                    .text()));
    merge(given.computeIfAbsent(key, unused -> new HashMap<>()), texts, "values of " + key);
  }

  /** A time of a patient as results count it. */
  double day(String patient, double time) {
    return day(Objects.requireNonNull(courses.get(patient)), time) + 0.0;
  }

  private Map<String, String> settings(String id) {
    Map<String, String> settings = new HashMap<>();
    given.forEach((key, texts) -> settings.compute(key, (unused, none) -> texts.get(id)));
    if (infections.containsKey(id)) {
      settings.put(INFECTION_DAY, Numbers.exact(day(id, infections.get(id))));
    }
    return settings;
  }

  private void describeInputs(ReadOptions options) {
    for (Constant input : options.inputs()) {
      String usual = "is the model's " + Numbers.exact(input.value());
      Map<String, String> own = given.get(input.name());
      if (own == null) {
        notes.warn(
            "No column gives the input "
                + input.name()
                + ", so unless it is set it "
                + usual
                + "; name one, as in --column NAME="
                + input.name()
                + ".");
      } else if (!own.keySet().containsAll(ids())) {
        notes.infer("The input " + input.name() + " " + usual + " for " + lacking(own) + ".");
        ids().forEach(id -> own.putIfAbsent(id, Timetable.always(input.value()).text()));
      }
    }
    Map<String, String> doses = given.get(Dosing.SETTING);
    if (options.dosed() && doses == null) {
      notes.warn(
          "No column AMT gives doses, so there are only those that the model or a setting gives; name one, as in --column NAME=dose.");
    } else if (doses != null && !doses.keySet().containsAll(ids())) {
      notes.infer("There are no doses for " + lacking(doses) + ".");
      ids().forEach(id -> doses.putIfAbsent(id, Timetable.always(0).text()));
    }
  }

  void group(Map<String, String> byPatient) {
    merge(groups, byPatient, "groups");
    grouped = true;
  }

  private static <T> void merge(Map<String, T> known, Map<String, T> more, String things) {
    more.forEach(
        (id, value) -> {
          T before = known.put(id, value);
          if (before != null && !before.equals(value)) {
            throw new ReadFault(
                "patient "
                    + Text.quote(id)
                    + " has two "
                    + things
                    + ", "
                    + value
                    + " here and "
                    + before
                    + " in an earlier table; correct one");
          }
        });
  }

  private void describeGaps(DayRange days) {
    if (!infectedBy.isEmpty() && infections.isEmpty()) {
      notes.warn(
          "No patient has a value in " + infectedBy + ", so every day of infection is fitted.");
    } else if (!infectedBy.isEmpty() && infections.size() < courses.size()) {
      notes.infer(
          "The day of infection is fitted where that column is empty: for "
              + lacking(infections)
              + ".");
    }
    for (String end : days.columns()) {
      if (!ends.getOrDefault(end, Map.of()).keySet().containsAll(ids())) {
        notes.infer(
            "--days has no such end where "
                + Text.quote(end)
                + " is empty: for "
                + lacking(ends.getOrDefault(end, Map.of()))
                + ".");
      }
    }
    if (grouped && !groups.keySet().containsAll(ids())) {
      notes.warn("There is no group for " + lacking(groups) + ".");
    }
    if (courses.values().stream().flatMapToInt(course -> course.files.stream()).distinct().count()
        > 1) {
      long shared =
          courses.values().stream().filter(course -> course.files.cardinality() > 1).count();
      notes.infer(
          "The files are joined by patient; "
              + shared
              + " of "
              + courses.size()
              + " have values in more than one.");
      List<String> twice =
          ids().stream()
              .filter(this::isDoubled)
              .sorted(Comparator.comparing(Text::sortKey))
              .toList();
      if (!twice.isEmpty()) {
        notes.warn(
            "The same values stand twice for "
                + CohortNotes.named(twice)
                + ", and count twice; check that the files do not overlap.");
      }
    }
  }

  private boolean isDoubled(String id) {
    Course course = Objects.requireNonNull(courses.get(id));
    List<Sample> measured = course.samples.stream().filter(sample -> !sample.censored()).toList();
    return course.files.cardinality() > 1 && Set.copyOf(measured).size() < measured.size();
  }

  List<Patient> patients(Origin origin, UserChoices choices) {
    if (courses.isEmpty()) {
      throw new ReadFault("all its values are missing; check the export that made it");
    }
    describeGaps(choices.days());
    describeInputs(choices.options());
    // The group that comes first in the file is the one that others are compared with.
    Map<String, Patient> sorted = new TreeMap<>();
    DayRange days = choices.days();
    courses.forEach(
        (id, course) ->
            sorted.put(
                (groups.isEmpty() ? "" : String.format(Locale.ROOT, "%019d", course.place))
                    + Text.sortKey(id),
                new Patient(
                    id,
                    samples(id, course, days),
                    origin,
                    settings(id),
                    Optional.ofNullable(groups.get(id)))));
    List<Patient> patients =
        sorted.values().stream().filter(patient -> !patient.samples().isEmpty()).toList();
    if (!days.equals(DayRange.ALL)) {
      describeCut(List.copyOf(sorted.values()));
    }
    new CohortNotes(notes).describe(patients, choices.main().name());
    return patients;
  }

  private List<Sample> samples(String id, Course course, DayRange days) {
    double from = end(id, course, days.from(), days.first());
    double to = end(id, course, days.to(), days.last());
    return course.samples.stream()
        .map(
            sample ->
                dated
                    ? new Sample(
                        day(course, sample.time()),
                        sample.observable(),
                        sample.value(),
                        sample.censoring())
                    : sample)
        .filter(sample -> sample.time() >= from && sample.time() <= to)
        .toList();
  }

  private double end(String id, Course course, String column, double common) {
    Double own = ends.getOrDefault(column, Map.of()).get(id);
    return own == null ? common : day(course, own);
  }

  private void describeCut(List<Patient> patients) {
    int kept = patients.stream().mapToInt(patient -> patient.samples().size()).sum();
    if (kept == 0) {
      throw new ReadFault(
          ReadOption.DAYS,
          "no sample lies within --days; give other days, counted as results count them");
    }
    notes.infer("--days keeps " + kept + " of " + count + " values.");
    List<String> gone =
        patients.stream().filter(patient -> patient.samples().isEmpty()).map(Patient::id).toList();
    if (!gone.isEmpty()) {
      notes.warn("--days leaves nothing of " + CohortNotes.named(gone) + ".");
    }
  }

  private String lacking(Map<String, ?> values) {
    return CohortNotes.named(
        ids().stream()
            .filter(id -> !values.containsKey(id))
            .sorted(Comparator.comparing(Text::sortKey))
            .toList());
  }

  /**
   * A time as results count it: dates to the second, since their fractions carry rounding errors.
   */
  private double day(Course course, double time) {
    return dated ? Math.rint((time - course.first) * Dates.SECONDS) / Dates.SECONDS : time;
  }
}
