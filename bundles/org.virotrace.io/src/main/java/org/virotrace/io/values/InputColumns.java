package org.virotrace.io.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.virotrace.api.Timetable;
import org.virotrace.io.columns.Role;
import org.virotrace.io.columns.RowLabels;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.Condition;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.Decimals;
import org.virotrace.io.table.Line;
import org.virotrace.io.text.CensorFlag;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** Reads the columns that give a model's inputs over time, and its doses. */
final class InputColumns {
  private static final int MOST_DOSES = 20_000;

  private final Part part;
  private final DataTable table;
  private final Visits visits;
  private final Decimals decimals;
  private final List<Line> chosen;
  private final Supplier<Times> clock;

  InputColumns(
      Part part, Visits visits, Decimals decimals, List<Line> chosen, Supplier<Times> clock) {
    this.part = part;
    table = part.table();
    this.visits = visits;
    this.decimals = decimals;
    this.chosen = chosen;
    this.clock = clock;
  }

  /**
   * A patient's only value holds for all time, if it stands at their first sample or has no time;
   * any other from its day on.
   */
  Map<String, Timetable> input(String name, int column, CohortBuilder cohort) {
    part.notes()
        .infer("The input " + name + " is " + table.name(column) + ", as its numbers stand.");
    Map<String, Timetable> found = new LinkedHashMap<>();
    rows(cohort.ids(), row -> !isAbsent(row, column), name)
        .forEach(
            (patient, all) -> {
              List<Line> given = all.stream().filter(row -> !isAbsent(row, column)).toList();
              boolean single =
                  given.stream().map(row -> number(row, column)).distinct().count() == 1;
              if (single
                  && given.stream()
                      .anyMatch(
                          row -> !hasTime(row) || time(row, column) == cohort.first(patient))) {
                found.put(patient, Timetable.always(number(given.get(0), column)));
                return;
              }
              if (single) {
                part.notes()
                    .infer(
                        "A patient's only value of "
                            + name
                            + " holds from its day on, since it does not stand at their first sample",
                        given.get(0).number());
              }
              SortedMap<Double, Double> byDay = new TreeMap<>();
              for (Line row : given) {
                Double other = byDay.put(time(row, column), number(row, column));
                if (other != null && other != number(row, column)) {
                  throw fault(
                      row,
                      column,
                      "differs from another value of that patient at the same time; correct one");
                }
              }
              found.put(patient, Timetable.of(byDay));
            });
    return found;
  }

  Map<String, Timetable> doses(int column, Set<String> patients) {
    int events = named("evid|eventid");
    int more = named("addl");
    int interval = named("ii");
    Predicate<Line> dosed =
        row ->
            optional(row, column) != 0
                && (events < 0 || List.of(1.0, 4.0).contains(optional(row, events)));
    Map<String, List<Line>> rows = rows(patients, dosed, "doses");
    for (Line row : events < 0 ? List.<Line>of() : chosen) {
      if (!dosed.test(row)
          && !isAbsent(row, column)
          && owners(row, patients).findAny().isPresent()
          && optional(row, column) != 0) {
        part.notes()
            .warn(
                "An amount is no dose where "
                    + table.name(events)
                    + " is not 1 or 4, and is left out",
                row.number());
      }
    }
    refuseOthers(rows.values().stream().flatMap(List::stream).filter(dosed).toList());
    Map<String, Timetable> found = new LinkedHashMap<>();
    rows.forEach(
        (patient, all) -> {
          SortedMap<Double, Double> byDay = new TreeMap<>();
          for (Line row : all.stream().filter(dosed).toList()) {
            double amount = number(row, column);
            double repeats = optional(row, more);
            if (amount < 0) {
              throw fault(row, column, "is a negative dose; correct it");
            }
            if (repeats != 0 && !(repeats > 0 && repeats % 1 == 0 && optional(row, interval) > 0)) {
              throw fault(
                  row,
                  more,
                  "must be a count of further doses, with their interval in a column II; correct the row");
            }
            if (byDay.size() + repeats >= MOST_DOSES) {
              throw Limits.exceeded(MOST_DOSES, "doses for one patient");
            }
            double first = time(row, column);
            if (byDay.containsKey(first)) {
              part.notes()
                  .warn(
                      "Doses of one patient at one time are added up; if a row only repeats the amount, empty it there",
                      row.number());
            }
            if (repeats > 0) {
              part.notes()
                  .infer(
                      "The interval "
                          + table.name(interval)
                          + " is in "
                          + clock.get().step().label()
                          + ".");
            }
            for (int k = 0; k <= repeats; k++) {
              byDay.merge(
                  k == 0 ? first : first + clock.get().step().toDays(k * optional(row, interval)),
                  amount,
                  Double::sum);
            }
          }
          found.put(patient, Timetable.of(byDay));
        });
    part.notes()
        .infer(
            "Doses are in "
                + table.name(column)
                + ": "
                + found.values().stream().mapToInt(one -> one.days().size()).sum()
                + " in all.");
    return found;
  }

  /** A dose here is given at once, and into one state. */
  private void refuseOthers(List<Line> doses) {
    for (int column : List.of(named("rate"), named("tinf"), named("ss"))) {
      for (Line row : doses) {
        if (optional(row, column) != 0) {
          throw fault(
              row,
              column,
              "asks for an infusion or a steady state, but doses are given at once; list them, model it with an input, or give "
                  + table.option(column, "ignore"));
        }
      }
    }
    for (int column : List.of(named("cmt"), named("adm"))) {
      for (Line row : doses) {
        if (!row.get(column).equals(doses.get(0).get(column))) {
          throw fault(
              row,
              column,
              "is a second route of doses, but the model has one; leave it out with "
                  + table.where(column, row.get(column), false)
                  + ", or give "
                  + table.option(column, "ignore"));
        }
      }
    }
  }

  /**
   * All rows of the patients who have a wanted one: those that --where keeps. It often picks the
   * measurements alone, so a patient who is left with no wanted row gets them back, unless a !=
   * names them.
   */
  private Map<String, List<Line>> rows(
      Set<String> patients, Predicate<Line> wanted, String things) {
    List<Integer> comments =
        part.mapping().columns(Role.OMIT).stream()
            .filter(column -> !Text.squash(table.texts().get(column)).matches("evid|eventid|mdv"))
            .toList();
    Map<String, List<Line>> found = new LinkedHashMap<>();
    for (List<Line> rows : List.of(chosen, notRefused())) {
      Map<String, List<Line>> own = new LinkedHashMap<>();
      for (Line row : rows) {
        if (comments.stream()
            .map(column -> CensorFlag.of(row.get(column)))
            .allMatch(flag -> flag == CensorFlag.NO || flag == CensorFlag.UNSAID)) {
          owners(row, patients)
              .forEach(id -> own.computeIfAbsent(id, key -> new ArrayList<>()).add(row));
        }
      }
      own.values().removeIf(all -> all.stream().noneMatch(wanted));
      own.forEach(
          (id, all) -> {
            if (found.putIfAbsent(id, all) == null && rows != chosen) {
              all.stream()
                  .filter(wanted)
                  .forEach(
                      row ->
                          part.notes()
                              .infer(
                                  "--where would leave a patient with no "
                                      + things
                                      + ", so these count all the same; exclude them with != if they should not",
                                  row.number()));
            }
          });
    }
    return found;
  }

  private List<Line> notRefused() {
    List<Line> rows = new ArrayList<>(table.rows());
    for (Condition condition : part.choices().conditions()) {
      if (!condition.wanted()) {
        Function<Line, String> cells =
            visits.cells(table.column(condition.column(), ReadOption.WHERE));
        rows.removeIf(
            row -> RowLabels.key(cells.apply(row)).equals(RowLabels.key(condition.value())));
      }
    }
    return rows;
  }

  /** With a column for each patient, a row is everyone's. */
  private Stream<String> owners(Line row, Set<String> patients) {
    Collection<String> wide = part.mapping().patients().values();
    return (wide.isEmpty()
            ? Stream.of(visits.patientOf(row))
            : wide.stream().distinct().map(visits::renamed))
        .filter(patients::contains);
  }

  /** The column of that name, unless the user has given it a role; else -1. */
  private int named(String pattern) {
    return IntStream.range(0, table.width())
        .filter(column -> Text.squash(table.texts().get(column)).matches(pattern))
        .filter(
            column -> !part.mapping().isChosen(column) && part.mapping().role(column) != Role.INPUT)
        .findFirst()
        .orElse(-1);
  }

  private boolean hasTime(Line row) {
    return part.mapping().has(Role.TIME) && !isAbsent(row, part.mapping().first(Role.TIME));
  }

  private double time(Line row, int column) {
    if (!hasTime(row)) {
      throw fault(row, column, "has no time; give its row one");
    }
    return clock.get().of(row) + 0.0;
  }

  private boolean isAbsent(Line row, int column) {
    return part.choices().cell(row.get(column)).isAbsent();
  }

  private double optional(Line row, int column) {
    return column < 0 || isAbsent(row, column) ? 0 : number(row, column);
  }

  private double number(Line row, int column) {
    ParsedCell cell = ParsedCell.of(row.get(column));
    if (!cell.isBare()) {
      throw fault(
          row,
          column,
          "is not a plain number; write one, or mark it as unknown with --missing "
              + Text.word(row.get(column)));
    }
    return decimals.value(cell.numeral(), row, column, false) + 0.0;
  }

  private ReadFault fault(Line row, int column, String clause) {
    return new ReadFault(Text.quote(row.get(column)) + " " + clause).at(row.number(), column);
  }
}
