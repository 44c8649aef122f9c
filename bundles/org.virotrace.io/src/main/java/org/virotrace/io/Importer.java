package org.virotrace.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.model.Observable;
import org.virotrace.files.Sha256;

/** One reading of one file, which keeps what it understood for the preview if it must stop. */
final class Importer {
  private static final int PREVIEW_ROWS = 200;

  private final Path file;
  private final ReadOptions options;
  private final Source source = new Source();
  private final Notes notes = new Notes();

  Importer(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  Preview preview() {
    Vocabulary vocabulary = new Vocabulary(options.observables());
    Choices choices;
    Origin origin;
    Table table;
    try {
      choices = new Choices(options);
      byte[] bytes = FileContent.bytes(file);
      origin = new Origin(file.toString(), Sha256.hex(bytes), options.words());
      table = source.table(bytes, choices, vocabulary, notes);
    } catch (Fault fault) {
      return new Preview(
          source.sheets(),
          List.of(),
          List.of(),
          Optional.empty(),
          Optional.of(fault.problem(file, List.of())));
    }
    List<Preview.Row> rows =
        table.rows().stream()
            .limit(PREVIEW_ROWS)
            .map(row -> new Preview.Row(row.number(), row.cells(table.width())))
            .toList();
    Mapping mapping = new Mapping(table);
    try {
      new Mapper(table, choices, vocabulary, mapping, notes).map();
      List<Patient> patients = patients(table, mapping, choices, vocabulary, origin);
      Reading reading = new Reading(patients, notes.inferences(), notes.warnings());
      return new Preview(
          source.sheets(), mapping.preview(), rows, Optional.of(reading), Optional.empty());
    } catch (Fault fault) {
      return new Preview(
          source.sheets(),
          mapping.preview(),
          rows,
          Optional.empty(),
          Optional.of(fault.problem(file, table.texts())));
    }
  }

  private List<Patient> patients(
      Table table, Mapping mapping, Choices choices, Vocabulary vocabulary, Origin origin) {
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(column -> mapping.role(column) != Role.PATIENT)
            .boxed()
            .toList();
    Decimals decimals = new Decimals(table, numeric, choices.decimal(), notes);
    Entries entries = new Entries(table, mapping, choices, vocabulary, decimals, notes);
    Map<Series, List<Entry>> bySeries = entries.collect();

    Visits visits = new Visits(table, mapping, notes);
    boolean dated = false;
    if (mapping.has(Role.TIME)) {
      Times times = new Times(table, entries.rows(), mapping, choices, decimals, notes);
      mapping.labelUnit(mapping.first(Role.TIME), times.label());
      dated = times.isDated();
      visits.read(entries.rows(), times::of);
    } else {
      visits.read(entries.rows(), row -> 0);
    }

    Map<Observable, Censor> censors = new LinkedHashMap<>();
    bySeries.forEach(
        (series, all) -> {
          List<Integer> columns = all.stream().map(Entry::column).distinct().sorted().toList();
          Calibration calibration =
              Calibration.of(
                  series,
                  all,
                  choices,
                  columns.size() == 1 ? table.name(columns.get(0)) : columns.size() + " columns",
                  notes);
          columns.forEach(
              column ->
                  mapping.labelUnit(
                      column,
                      (mapping.role(column) == Role.VALUE ? series.observable().name() + ": " : "")
                          + calibration.label()));
          censors
              .computeIfAbsent(
                  series.observable(),
                  observable -> new Censor(observable, table, choices, decimals, notes))
              .add(series, all, calibration);
        });
    Cohort cohort = new Cohort(mapping.first(Role.TIME), dated, notes);
    censors.forEach(
        (observable, censor) ->
            censor
                .finish()
                .forEach(value -> cohort.add(visits.of(value.entry()), observable, value)));
    return cohort.patients(origin, choices);
  }
}
