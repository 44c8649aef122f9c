package org.virotrace.io.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.virotrace.io.columns.Mapping;
import org.virotrace.io.columns.Role;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.Decimals;
import org.virotrace.io.table.Line;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Dates;
import org.virotrace.io.text.Elapsed;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** Reads the column that gives each patient's day of infection, on the axis of the times. */
public final class InfectionDays {
  /** The engine's setting, which takes its default from the patient. */
  public static final String KEY = "infection.day";

  private record Given(Line row, double time) {}

  private final DataTable table;
  private final int column;
  private final UserChoices choices;
  private final Decimals decimals;
  private final Notes notes;

  /** The times, if they are dates. */
  private final @Nullable Times calendar;

  /** Of a bare number; null if the times have several units and the heading names none. */
  private final @Nullable Period unit;

  /**
   * @param times once they are read; null if they stand in the headings
   */
  InfectionDays(
      DataTable table,
      Mapping mapping,
      UserChoices choices,
      Decimals decimals,
      @Nullable Times times,
      Notes notes) {
    this.table = table;
    this.choices = choices;
    this.decimals = decimals;
    this.notes = notes;
    column = mapping.first(Role.INFECTED);
    calendar = times != null && times.isDated() ? times : null;
    Set<Period> ofTimes = times == null ? mapping.visitUnits() : times.units();
    Period named = table.heading(column).period();
    unit = named != null ? named : ofTimes.size() == 1 ? ofTimes.iterator().next() : null;
    mapping.labelUnit(column, label());
  }

  /** Any of a patient's rows may give the day, also one without a sample. */
  void read(Visits visits, CohortBuilder cohort) {
    List<String> patients = cohort.ids();
    Set<String> known = Set.copyOf(patients);
    Map<String, Given> days = new HashMap<>();
    for (Line row : table.rows()) {
      String patient = visits.patientOf(row);
      String text = row.get(column);
      Given earlier = days.get(patient);
      if (!known.contains(patient)
          || earlier != null && earlier.row().get(column).equals(text)
          || choices.cell(text).isAbsent()) {
        continue;
      }
      double time = time(row);
      if (earlier == null) {
        check(row, patient, time - cohort.first(patient));
        days.put(patient, new Given(row, time));
        cohort.setDay(patient, KEY, time);
      } else if (earlier.time() != time) {
        throw new ReadFault(
                "patient "
                    + Text.quote(patient)
                    + " has two days of infection, "
                    + Text.quote(text)
                    + " here and "
                    + Text.quote(earlier.row().get(column))
                    + " in line "
                    + earlier.row().number()
                    + "; correct one, or name the column that holds one day for each patient")
            .at(row.number(), column);
      }
    }
    describe(patients.stream().filter(id -> !days.containsKey(id)).toList(), days.isEmpty());
  }

  private double time(Line row) {
    String text = row.get(column);
    if (calendar != null) {
      double day = calendar.date(text);
      if (Double.isNaN(day)) {
        throw fault(row, "is not a date like those of the samples; write the date of infection");
      }
      return day;
    }
    ParsedCell cell = ParsedCell.of(text);
    Period own = unit;
    if (Times.isBare(cell)) {
      if (own == null) {
        throw fault(
            row,
            "has no unit, and the times have several; name one in the heading, as in \"infected (days)\"");
      }
      return own.toDays(decimals.value(cell.numeral(), row, column, false));
    }
    Elapsed elapsed = Elapsed.parse(text);
    if (elapsed == null) {
      throw fault(
          row,
          Dates.isDate(text)
              ? "is a date, but the times are not; count the infection's time as they are counted"
              : "is not a time; write a number, or have the day fitted with --missing "
                  + Text.word(text));
    }
    return elapsed.unit().toDays(decimals.value(elapsed.count(), row, column, false));
  }

  private void check(Line row, String patient, double sinceFirst) {
    if (!(Math.abs(sinceFirst) <= Period.YEARS.toDays(Limits.YEARS))) {
      throw fault(
          row,
          "is more than "
              + Limits.YEARS
              + " years from the first sample of patient "
              + Text.quote(patient)
              + "; correct it");
    }
    if (row.get(column).matches("-99+")) {
      notes.warn(
          row.get(column)
              + " is read as a time of infection; if it marks an unknown one, give "
              + ReadOption.MISSING.flag()
              + "="
              + row.get(column),
          row.number());
    }
  }

  private ReadFault fault(Line row, String clause) {
    return new ReadFault(Text.quote(row.get(column)) + " " + clause).at(row.number(), column);
  }

  private String label() {
    Period own = unit;
    return calendar != null ? "dates" : own == null ? "" : own.label();
  }

  private void describe(List<String> without, boolean none) {
    String name = table.name(column);
    if (none) {
      notes.warn("No patient has a value in " + name + ", so every day of infection is fitted.");
      return;
    }
    notes.infer(
        "The time of infection is "
            + name
            + (calendar != null ? ", as dates" : label().isEmpty() ? "" : ", in " + label())
            + ".");
    if (!without.isEmpty()) {
      notes.infer(
          "The day of infection is fitted where that column is empty: for "
              + (without.size() == 1 ? "patient " : "patients ")
              + Text.list(without)
              + ".");
    }
  }
}
