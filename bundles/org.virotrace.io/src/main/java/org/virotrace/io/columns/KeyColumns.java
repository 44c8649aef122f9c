package org.virotrace.io.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.Line;
import org.virotrace.io.text.Dates;
import org.virotrace.io.text.Elapsed;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/** Finds the columns that say whose a sample is, and when it was taken. */
public final class KeyColumns {
  private final DataTable table;
  private final Mapping mapping;

  public KeyColumns(DataTable table, Mapping mapping) {
    this.table = table;
    this.mapping = mapping;
  }

  void findPatient() {
    if (mapping.has(Role.PATIENT)) {
      return;
    }
    List<Integer> found = mapping.open(Heading::isPatient);
    if (found.isEmpty()
        && !mapping
            .open(
                heading ->
                    heading.isPlain() && (heading.isMeasurement() || heading.has(Word.VALUE)))
            .isEmpty()) {
      // With words that we do not know, "Patient A" might have been a column of values.
      found =
          mapping.open(
              heading ->
                  !heading.isMeasurement()
                      && !heading.isTime()
                      && !heading.hasAny(Word.OTHER, Word.DIGITS, Word.KIND)
                      && !heading
                          .text()
                          .matches("(?i).*(sample|visit|group|site|lab|row|tube|batch).*")
                      && (heading.hasAny(Word.PATIENT, Word.ID)
                          || heading.has(Word.NAME) && heading.hasOnly(Word.NAME)));
    }
    found = found.stream().filter(column -> !table.isEmpty(column)).toList();
    if (found.stream().anyMatch(column -> table.heading(column).has(Word.PATIENT))) {
      found = prefer(found, column -> !namesTheStudy(column));
    }
    if (found.size() > 1 && mapping.has(Role.TIME)) {
      // A column that differs in every row only numbers them.
      List<Integer> repeating =
          found.stream()
              .filter(column -> table.distinct(column).size() < table.rows().size())
              .toList();
      found = repeating.isEmpty() ? found : repeating;
    }
    if (found.isEmpty()) {
      return;
    }
    int first = found.get(0);
    for (int other : found) {
      long pairs =
          table.rows().stream()
              .map(row -> List.of(row.get(first), row.get(other)))
              .distinct()
              .count();
      if (other != first
          && (pairs != table.distinct(first).size() || pairs != table.distinct(other).size())) {
        throw rivals(first, other, "name the patient", "patient");
      }
    }
    mapping.set(first, Role.PATIENT);
  }

  void findTime() {
    if (mapping.has(Role.TIME)) {
      return;
    }
    List<Integer> all = mapping.open(Heading::isTime).stream().filter(this::holdsTimes).toList();
    for (int column : all) {
      if (table.heading(column).has(Word.YEARS)
          && table.sample(column).stream().allMatch(text -> text.matches("(19|20)\\d\\d"))
          && all.stream().anyMatch(other -> table.heading(other).has(Word.MONTHS))) {
        throw new ReadFault(
                ReadOption.COLUMN,
                "the date is spread over several columns; join them into one, or name a column of elapsed time with --column NAME=time")
            .at(table.headerLine(), column);
      }
    }
    List<Integer> found =
        prefer(
            all,
            column -> table.heading(column).isPlain() && !table.heading(column).isMeasurement());
    found = prefer(found, column -> table.distinct(column).size() > 1);
    found = prefer(found, column -> table.heading(column).text().length() > 1);
    List<Integer> clocks =
        found.stream()
            .filter(column -> table.sample(column).stream().allMatch(Elapsed::isClock))
            .toList();
    found = prefer(found, column -> !clocks.contains(column));
    found = prefer(found, column -> !isDated(column));
    found = prefer(found, column -> !table.heading(column).text().matches("(?i)time.?point.*"));
    if (found.isEmpty()) {
      // A column of dates or of "Day 7" speaks for itself.
      found =
          mapping.open(heading -> !heading.has(Word.OTHER)).stream()
              .filter(
                  column ->
                      holdsTimes(column)
                          && !table.isNumeric(column)
                          && table.distinct(column).size() > 1)
              .filter(
                  column ->
                      table.sample(column).stream()
                              .allMatch(
                                  text ->
                                      Dates.isDate(text)
                                          || text.matches("(?i).*(day|week|month|hour).*"))
                          || !table.heading(column).isPatient())
              .toList();
    }
    if (found.isEmpty()) {
      // Its cells will be refused, which says more than that no column was found.
      found =
          mapping.open(heading -> heading.isTime() && heading.isPlain()).stream()
              .filter(
                  column ->
                      !table.isEmpty(column)
                          && !table.sample(column).stream()
                              .allMatch(text -> Vocabulary.GENERAL.read(text).isMeasurement()))
              .limit(1)
              .toList();
    }
    if (found.isEmpty()) {
      return;
    }
    int finest = Collections.min(found, Comparator.comparing(this::period));
    for (int other : found) {
      if (other != finest && !agree(finest, other)) {
        throw rivals(finest, other, "hold the time", "time");
      }
    }
    mapping.set(finest, Role.TIME);
    if (isDated(finest) && clocks.size() == 1) {
      mapping.set(clocks.get(0), Role.CLOCK);
    }
  }

  public static List<Integer> prefer(List<Integer> columns, Predicate<Integer> test) {
    List<Integer> passed = columns.stream().filter(test).toList();
    return passed.isEmpty() ? columns : passed;
  }

  public ReadFault rivals(int first, int second, String doing, String role) {
    return new ReadFault(
            ReadOption.COLUMN,
            "both this and "
                + table.name(second)
                + " may "
                + doing
                + "; choose with "
                + table.option(first, role)
                + " or "
                + table.option(second, role))
        .at(table.headerLine(), first);
  }

  /** A "study id" is the patient's in many clinics, but the trial's in CDISC files. */
  private boolean namesTheStudy(int column) {
    return "studyid".equals(Text.squash(table.heading(column).text()))
        && table.distinct(column).size() == 1;
  }

  private boolean holdsTimes(int column) {
    List<String> cells = table.sample(column);
    return !cells.isEmpty()
        && 2 * cells.stream().filter(ParsedCell::isValue).count() >= cells.size();
  }

  private boolean isDated(int column) {
    return table.heading(column).has(Word.DATE)
        || table.sample(column).stream().anyMatch(Dates::isDate);
  }

  private Period period(int column) {
    Period period = table.heading(column).period();
    return period == null ? Period.DAYS : period;
  }

  /** Whether the coarser column only repeats the finer, and is not a part or another origin. */
  private boolean agree(int fine, int coarse) {
    if (table.rows().stream().allMatch(row -> row.get(fine).equals(row.get(coarse)))) {
      return true;
    }
    if (period(fine) == period(coarse)) {
      return false;
    }
    // The hour of the day recurs on each day, which an elapsed hour does not.
    long pairs =
        table.rows().stream()
            .map(row -> List.of(row.get(fine), row.get(coarse)))
            .distinct()
            .count();
    if (2 * pairs > 3L * table.distinct(fine).size()) {
      return false;
    }
    for (Line row : table.rows()) {
      ParsedCell first = ParsedCell.of(row.get(fine));
      ParsedCell second = ParsedCell.of(row.get(coarse));
      double gap =
          period(fine).toDays(first.numeral().value())
              - period(coarse).toDays(second.numeral().value());
      // Visits keep their nominal week even when they are late.
      double slack =
          1.2 * period(coarse).toDays(1)
              + 0.25 * Math.abs(period(fine).toDays(first.numeral().value()));
      if (first.isNumeric() && second.isNumeric() && Math.abs(gap) > slack) {
        return false;
      }
    }
    return true;
  }
}
