package org.virotrace.io.columns;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Units;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/** Maps a table with a column for each patient. */
final class PatientColumns {
  private final DataTable table;
  private final UserChoices choices;
  private final Vocabulary vocabulary;
  private final Mapping mapping;
  private final Notes notes;
  private final SeriesColumns series;
  private final Map<String, String> names = new HashMap<>();
  private boolean unlabelled;

  PatientColumns(
      DataTable table, UserChoices choices, Vocabulary vocabulary, Mapping mapping, Notes notes) {
    this.table = table;
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.mapping = mapping;
    this.notes = notes;
    series = new SeriesColumns(table, vocabulary, mapping);
  }

  /** Whether the headings name patients and not observables. */
  boolean areThere() {
    if (mapping.has(Role.PATIENT)
        || mapping.has(Role.VALUE)
        || mapping.has(Role.KIND) && !mapping.isChosen(mapping.first(Role.KIND))
        || mapping.has(Role.MEASUREMENT) && series.candidates().size() < 2) {
      return false;
    }
    List<Heading> headings =
        series.candidates().stream()
            .filter(column -> !mapping.isChosen(column) && !table.isUnheaded(column))
            .map(table::heading)
            .toList();
    List<Heading> measured = headings.stream().filter(Heading::isMeasurement).toList();
    boolean lettered =
        headings.stream()
                .filter(heading -> heading.text().length() == 1 && heading.has(Word.UNKNOWN))
                .count()
            > 2;
    if (headings.isEmpty()
        || !lettered
            && headings.stream()
                .anyMatch(
                    heading ->
                        heading.isPlain()
                            && (heading.isMeasurement()
                                || heading.hasAny(Word.VALUE, Word.SUMMARY) && !isSpanned()))) {
      return false;
    }
    if (measured.isEmpty()) {
      // With a column or two named by the user, the others are more likely covariates.
      return !mapping.has(Role.MEASUREMENT)
          || headings.size() > mapping.columns(Role.MEASUREMENT).size() && headings.size() > 2;
    }
    List<String> ids = measured.stream().map(heading -> id(heading.text())).toList();
    // A heading with no name in it is an observable, and so is a count of nobody who has a load.
    Function<Boolean, Set<String>> owners =
        counts ->
            measured.stream()
                .filter(heading -> heading.has(Word.CD4) == counts)
                .map(heading -> id(heading.text()))
                .collect(Collectors.toSet());
    if (!lettered
            && measured.stream()
                .anyMatch(
                    heading ->
                        heading.strange().isEmpty()
                                && heading.has(Word.DETAIL)
                                && !heading.hasAny(Word.DIGITS, Word.SPECIMEN)
                                && id(heading.text()).length() > 2
                            || id(heading.text()).matches("[(\\[].*"))
        || !owners.apply(true).isEmpty()
            && !owners.apply(false).isEmpty()
            && Collections.disjoint(owners.apply(true), owners.apply(false))) {
      return false;
    }
    // VL 1 and VL 2 are replicates, but 1 VL and 2 VL are patients.
    if (IntStream.range(0, ids.size())
        .anyMatch(
            i ->
                ids.get(i).matches("(?i)(rep\\w*)? ?\\d*")
                    && !measured.get(i).text().matches("\\d.*"))) {
      return false;
    }
    boolean eachOnce =
        measured.stream()
                .map(heading -> heading.has(Word.CD4) + " " + heading.named())
                .distinct()
                .count()
            == measured.size();
    boolean inIds =
        measured.stream()
            .allMatch(
                heading -> id(heading.text()).equals(heading.text()) && heading.has(Word.DIGITS));
    // Beside other series, a lone "VL M1" names its patient.
    boolean own =
        table.block() != null
            && measured.stream().noneMatch(heading -> heading.strange().isEmpty());
    return inIds ? measured.size() < headings.size() : !eachOnce || lettered || own;
  }

  /** Whether the columns are patients, and their headings name no observable. */
  boolean isUnlabelled() {
    return unlabelled;
  }

  void map() {
    List<Integer> columns = withoutCovariates(series.candidates());
    List<Integer> headed = columns.stream().filter(column -> !table.isUnheaded(column)).toList();
    checkRuns(columns, headed);
    boolean labelled = !headed.isEmpty() && headed.stream().allMatch(this::isLabelled);
    unlabelled = !labelled;
    if (!labelled) {
      headed.forEach(this::checkName);
    }
    Heading title = Titles.of(table, choices, vocabulary, notes);
    Set<List<String>> seen = new HashSet<>();
    for (int column : columns) {
      int head = series.head(column);
      String text = table.isUnheaded(head) ? "" : table.heading(head).text();
      // Without brackets, LN1 and ML are names.
      boolean whole =
          labelled
              || table.heading(head).isPlain()
                  && (table.heading(head).has(Word.SUMMARY) || head < column || series.isRun(head))
                  && table.heading(head).isMeasurement();
      Heading own = whole ? table.heading(head) : vocabulary.read(text.replaceAll("^[^(\\[]*", ""));
      boolean described = whole || own.isOnlyUnit();
      String name =
          whole || table.heading(head).has(Word.SUMMARY)
              ? id(text)
              : described ? text.replaceAll(" ?[(\\[].*", "") : text;
      Heading span = vocabulary.read(isSpanned() ? table.span(column) : "");
      Heading over = Titles.over(table, vocabulary, span, title);
      Observable observable =
          mapping.isChosen(column)
              ? mapping.observable(column)
              : whole ? vocabulary.observable(own) : Titles.observable(over, choices, vocabulary);
      if (observable == null
          || labelled && (own.has(Word.PERCENT) || own.has(Word.CD4) && own.has(Word.ANALYTE))) {
        continue;
      }
      String group = series.isRun(head) ? name : id(span.text());
      String id =
          series.isRun(head)
              ? joined(name, Integer.toString(column - head + 1))
              : name.isEmpty() || isRepeated(column, headed) ? joined(group, name) : name;
      id = id.isEmpty() ? Integer.toString(column + 1) : id;
      mapping.set(column, Role.MEASUREMENT, observable);
      mapping.describe(column, described ? own : over);
      mapping.patients().put(column, id);
      if (!group.isEmpty() && !group.equals(id)) {
        mapping.groups().put(id, group);
      }
      if (!seen.add(List.of(id, observable.name()))) {
        notes.warn(
            "Several columns are headed "
                + Text.quote(id)
                + "; they are read as replicates of one patient.");
      }
    }
    int count = mapping.patients().size();
    if (count > 0) {
      notes.infer(
          (count == 1
                  ? "The heading of the values names a patient"
                  : "Each of "
                      + count
                      + " columns is a patient"
                      + (labelled ? "'s observable" : ""))
              + "; if not, use --layout rows"
              + (labelled ? "." : ", and if they hold another observable, --kind."));
    }
  }

  /**
   * A heading that has a unit of its own, or names something that is measured, may be no patient.
   */
  private void checkName(int column) {
    Heading heading = table.heading(column);
    Heading bracket = vocabulary.read(heading.text().replaceAll("^[^(\\[]*", ""));
    boolean unit =
        bracket.units().microlitres() > 0
            && (!bracket.isOnlyUnit() || bracket.units().amount() == Units.Amount.MASS);
    if (!mapping.isChosen(column)
        && choices.choice(ReadOption.LAYOUT).isEmpty()
        && (unit || heading.has(Word.ANALYTE) && !heading.has(Word.DIGITS))) {
      throw new ReadFault(
              ReadOption.COLUMN,
              "this may be a patient, or something else that was measured; give "
                  + table.option(column, "ignore")
                  + " to leave it out, or --layout wide if each column is a patient")
          .at(table.headerLine(), column);
    }
  }

  /** Beside "P1 VL", a column "P1 weight" is no further patient. */
  private List<Integer> withoutCovariates(List<Integer> columns) {
    Set<String> ids =
        columns.stream()
            .filter(this::isLabelled)
            .map(column -> id(table.heading(column).text()))
            .collect(Collectors.toSet());
    return columns.stream()
        .filter(
            column ->
                ids.isEmpty()
                    || mapping.isChosen(column)
                    || isLabelled(column)
                    || Arrays.stream(table.heading(column).text().split("[\\s_.:]+"))
                        .noneMatch(ids::contains))
        .toList();
  }

  /** Columns without a heading are further series under the one to their left, as in Prism. */
  private void checkRuns(List<Integer> columns, List<Integer> headed) {
    List<Integer> runs = headed.stream().filter(series::isRun).toList();
    for (int head : runs) {
      List<Integer> members =
          columns.stream()
              .filter(
                  column ->
                      column > head && series.head(column) == head && !mapping.isChosen(column))
              .toList();
      boolean summary =
          members.size() == 2
              && series.mayCountMembers(members.get(1))
              && !series.mayCountMembers(head);
      if (!members.isEmpty() && (summary || 2 * runs.size() < headed.size())) {
        Function<String, String> all =
            role ->
                members.stream()
                    .map(column -> table.option(column, role))
                    .collect(Collectors.joining(" "));
        throw new ReadFault(
                ReadOption.COLUMN,
                "these numbers have no heading; give "
                    + all.apply("ignore")
                    + (summary
                        ? " if they are the spread and the size of "
                        : " if they are not further series of ")
                    + table.name(head)
                    + ", or else "
                    + all.apply(choices.main().name()))
            .at(table.headerLine(), members.get(0));
      }
    }
  }

  /** Whether a line over the headings groups the series. */
  private boolean isSpanned() {
    String overTime = table.span(Math.max(0, mapping.first(Role.TIME)));
    return !table.spans().isEmpty()
        && table.block() == null
        && (overTime.isEmpty() || vocabulary.read(overTime).isTime());
  }

  /** Whether the heading stands in another group too. */
  private boolean isRepeated(int column, List<Integer> headed) {
    return isSpanned()
        && headed.stream()
            .anyMatch(
                other ->
                    table.heading(other).text().equals(table.heading(column).text())
                        && !id(table.span(other)).equals(id(table.span(column))));
  }

  private boolean isLabelled(int column) {
    String text = table.heading(column).text();
    return table.heading(column).isMeasurement() && !id(text).isEmpty() && !id(text).equals(text);
  }

  private static String joined(String group, String name) {
    return group.isEmpty() || name.isEmpty() ? group + name : group + "-" + name;
  }

  private String id(String text) {
    return names.computeIfAbsent(text, key -> Titles.nameIn(text, vocabulary));
  }
}
