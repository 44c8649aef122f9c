package org.virotrace.io.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Timetable;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Observable;
import org.virotrace.io.columns.Mapping;
import org.virotrace.io.columns.Role;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.Decimals;
import org.virotrace.io.table.Line;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.Units;
import org.virotrace.io.text.Vocabulary;

/** Reads the times and values of one table, and what it says of whole patients. */
final class PartReader {
  /** Takes a value as it was read. */
  @FunctionalInterface
  interface Sink {
    void accept(Visits.Visit visit, Observable observable, Censor.Value value);
  }

  private final Part part;
  private final DataTable table;
  private final Mapping mapping;
  private final Decimals decimals;
  private final Visits visits;
  private final Map<Observable, List<Censor.Value>> values = new LinkedHashMap<>();
  private List<Line> chosen = List.of();
  private @Nullable Times times;

  PartReader(Part part) {
    this.part = part;
    table = part.table();
    mapping = part.mapping();
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(column -> mapping.role(column) != Role.PATIENT)
            .boxed()
            .toList();
    decimals = new Decimals(table, numeric, part.choices().decimal(), part.notes());
    visits = new Visits(part);
  }

  Part part() {
    return part;
  }

  Visits visits() {
    return visits;
  }

  /**
   * @param units the first stated unit of each observable, which all tables must share
   * @param guesses the scale that the size of an observable's values suggested in this file
   */
  void read(
      List<Line> rows,
      Vocabulary vocabulary,
      Map<Observable, Notation> units,
      Map<Observable, Units.Scale> guesses) {
    chosen = rows;
    ValueCollector collector = new ValueCollector(part, vocabulary, decimals);
    Map<Notation, List<WrittenValue>> written = collector.collect(rows);
    if (written.isEmpty()) {
      return;
    }
    if (mapping.has(Role.TIME)) {
      Times own = new Times(part, collector.rows(), decimals);
      times = own;
      mapping.labelUnit(mapping.first(Role.TIME), own.label());
      visits.read(collector.rows(), own::of);
      visits.move(Courses.of(part, visits, collector.rows(), own));
    } else {
      visits.read(collector.rows(), row -> 0);
    }
    new Pooling(part, visits).check(collector.rows(), written);
    UnitCheck.check(part, written, units);
    Map<Observable, Censor> censors = new LinkedHashMap<>();
    written.forEach(
        (notation, entries) ->
            convert(
                notation,
                entries,
                guesses,
                censors.computeIfAbsent(
                    notation.observable(), observable -> new Censor(observable, part, decimals))));
    censors.forEach((observable, censor) -> values.put(observable, censor.finish()));
  }

  private void convert(
      Notation notation,
      List<WrittenValue> entries,
      Map<Observable, Units.Scale> guesses,
      Censor censor) {
    Observable observable = notation.observable();
    UserChoices choices = part.choices();
    List<Integer> columns = entries.stream().map(WrittenValue::column).distinct().sorted().toList();
    String place = columns.size() == 1 ? table.name(columns.get(0)) : columns.size() + " columns";
    boolean cycles = CycleThresholds.are(notation, choices);
    UnitConversion conversion =
        cycles
            ? new UnitConversion(Units.Scale.LINEAR, 1, "cycles")
            : UnitConversion.of(notation, entries, part, place);
    if (cycles) {
      part.notes()
          .infer(
              observable.name()
                  + " is read from "
                  + place
                  + " as cycle thresholds, and converted by the standard curve.");
    } else if (table.block() != null
        && choices.units(observable).or(notation.said()).scale() == null
        && entries.stream().anyMatch(WrittenValue::isMeasured)
        && guesses.computeIfAbsent(observable, key -> conversion.scale()) != conversion.scale()) {
      throw entries
          .get(0)
          .fault(
              ReadOption.SCALE,
              observable.name()
                  + " looks like logarithms in only some of the tables; say so in their headings, or give "
                  + choices.spell(ReadOption.SCALE, observable, "linear")
                  + " if all are linear");
    }
    columns.forEach(
        column ->
            mapping.labelUnit(
                column,
                (mapping.role(column) == Role.VALUE ? observable.name() + ": " : "")
                    + conversion.label()));
    censor.add(
        notation,
        cycles ? CycleThresholds.loads(entries, choices.curve().orElseThrow()) : entries,
        conversion);
  }

  void forEach(Sink sink) {
    values.forEach(
        (observable, all) ->
            all.forEach(value -> sink.accept(visits.of(value.entry()), observable, value)));
  }

  Set<Observable> observables() {
    return values.keySet();
  }

  /** Whether it has values, and nothing in it says whose they are. */
  boolean isAnonymous() {
    return !values.isEmpty() && !mapping.has(Role.PATIENT) && mapping.patients().isEmpty();
  }

  boolean isDated() {
    Times own = times;
    return own != null && own.isDated();
  }

  /** The units of its elapsed times. */
  Set<Period> units() {
    Times own = times;
    return own == null ? mapping.visitUnits() : own.units();
  }

  /**
   * Reads the columns that options name.
   *
   * @param units of the times of all tables
   */
  void describe(CohortBuilder cohort, boolean dated, Set<Period> units) {
    UserChoices choices = part.choices();
    PatientColumn cells = new PatientColumn(table, mapping, visits, chosen);
    Times own = times;
    IntFunction<PatientTimes> reader =
        column ->
            new PatientTimes(
                part,
                column,
                decimals,
                !dated
                    ? null
                    : own != null ? own.order() : DateOrder.of(part, table.rows(), column),
                units().isEmpty() ? units : units());
    if (mapping.has(Role.INFECTED)) {
      int column = mapping.first(Role.INFECTED);
      cohort.infect(
          reader
              .apply(column)
              .read(cells, visits, cohort, "days of infection", "The time of infection"),
          table.name(column));
    }
    for (String end : choices.days().columns()) {
      cohort.bound(
          end,
          reader
              .apply(table.column(end, ReadOption.DAYS))
              .read(cells, visits, cohort, "ends for --days", "An end of --days"));
    }
    InputColumns inputs = new InputColumns(part, visits, decimals, chosen, () -> clock(dated));
    mapping
        .inputs()
        .forEach(
            (key, column) -> {
              Map<String, Timetable> found = new LinkedHashMap<>();
              if (Dosing.SETTING.equals(key)) {
                found.putAll(inputs.doses(column, cohort.ids()));
              } else if (isDay(key)) {
                reader
                    .apply(column)
                    .read(cells, visits, cohort, "values of " + key, "The input " + key)
                    .forEach((id, time) -> found.put(id, Timetable.always(cohort.day(id, time))));
              } else {
                found.putAll(inputs.input(key, column, cohort));
                if (dated || !Set.of(Period.DAYS).containsAll(units)) {
                  part.notes()
                      .warn(
                          "The times are converted to days, but the input "
                              + key
                              + " is not; if it is a time, give it the unit [day] in the model.");
                }
              }
              cohort.give(key, found);
            });
    int group =
        choices.text(ReadOption.GROUP).isEmpty()
            ? table.isOwnOutput() ? table.find("group") : -1
            : table.column(choices.text(ReadOption.GROUP), ReadOption.GROUP);
    if (group >= 0) {
      cohort.group(Groups.read(part, group, cells, cohort.ids()));
    }
  }

  /** Whether the input is a moment, and so is on the axis of the samples' times. */
  private boolean isDay(String input) {
    return part.choices().options().inputs().stream()
        .anyMatch(one -> one.name().equals(input) && "day".equals(one.unit()));
  }

  /** A table of doses alone has had no need of its times yet. */
  private Times clock(boolean dated) {
    Times own = times;
    if (own == null) {
      int column = mapping.first(Role.TIME);
      own =
          new Times(
              part,
              table.rows().stream()
                  .filter(row -> !part.choices().cell(row.get(column)).isAbsent())
                  .toList(),
              decimals);
      times = own;
      CohortReader.checkAxis(this, dated);
    }
    return own;
  }
}
