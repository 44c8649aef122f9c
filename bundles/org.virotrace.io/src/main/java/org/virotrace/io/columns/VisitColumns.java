package org.virotrace.io.columns;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Elapsed;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Match;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Vocabulary;

/** Maps a table with a row for each patient and a column for each visit. */
final class VisitColumns {
  private static final Pattern VISIT =
      Pattern.compile(
          "(?i)(?<![a-z])([a-z]+[ ._]?-?\\d+(?:\\.\\d+)?|\\d+(?:\\.\\d+)? ?[a-z]+)(?![a-z\\d])");

  private final DataTable table;
  private final UserChoices choices;
  private final Vocabulary vocabulary;
  private final Mapping mapping;
  private final Notes notes;
  private boolean unlabelled;

  VisitColumns(
      DataTable table, UserChoices choices, Vocabulary vocabulary, Mapping mapping, Notes notes) {
    this.table = table;
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.mapping = mapping;
    this.notes = notes;
  }

  /** Whether the columns are visits, and their headings name no observable. */
  boolean isUnlabelled() {
    return unlabelled;
  }

  /** Maps a row a patient with headings such as "Day 7"; false if the table is not that. */
  boolean map() {
    Map<Integer, Elapsed> visits = new LinkedHashMap<>();
    Map<Integer, Heading> rests = new HashMap<>();
    Period given = choices.timeUnit();
    for (int column :
        Stream.concat(
                mapping.columns(Role.UNDECIDED).stream(),
                mapping.columns(Role.MEASUREMENT).stream())
            .toList()) {
      String text = table.heading(column).text();
      if (ParsedCell.of(text).kind() == ParsedCell.Kind.NUMBER) {
        visits.put(
            column,
            new Elapsed(ParsedCell.of(text).numeral(), given == null ? Period.DAYS : given));
      }
      for (Matcher part = VISIT.matcher(text); !visits.containsKey(column) && part.find(); ) {
        Elapsed elapsed = Elapsed.parse(part.group());
        if (elapsed != null) {
          visits.put(column, elapsed);
          rests.put(
              column,
              vocabulary.read(
                  Text.tidy(
                      (text.substring(0, part.start()) + " " + text.substring(part.end()))
                          .replace('_', ' '))));
        }
      }
    }
    if (visits.size() < 2 || !mapping.has(Role.PATIENT)) {
      return false;
    }
    Heading title = Titles.of(table, choices, vocabulary, notes);
    rests.values().removeIf(rest -> rest.text().isEmpty());
    unlabelled = rests.isEmpty();
    Map<Integer, Match> matches = new LinkedHashMap<>();
    visits.forEach(
        (column, elapsed) -> {
          Heading span = vocabulary.read(table.span(column));
          Heading description =
              rests.getOrDefault(column, Titles.over(table, vocabulary, span, title));
          Observable observable =
              mapping.isChosen(column)
                  ? mapping.observable(column)
                  : rests.containsKey(column)
                      ? vocabulary.observable(description)
                      : Titles.observable(description, choices, vocabulary);
          if (observable != null) {
            mapping.set(column, Role.MEASUREMENT, observable);
            mapping.describe(column, description);
            matches.put(
                column,
                mapping.isChosen(column) || !rests.containsKey(column)
                    ? Match.CLEAR
                    : Match.of(description, observable, vocabulary));
          }
        });
    for (Observable observable : choices.observables()) {
      List<Integer> own =
          matches.keySet().stream().filter(column -> mapping.isOf(column, observable)).toList();
      List<Integer> best =
          Match.best(
              own,
              column ->
                  matches.get(column) == Match.PERCENT
                      ? Match.NONE
                      : matches.getOrDefault(column, Match.NONE));
      own.stream()
          .filter(column -> !best.contains(column))
          .forEach(column -> mapping.set(column, Role.UNDECIDED));
      if (!best.isEmpty() && matches.get(best.get(0)) == Match.DOUBTFUL) {
        throw Measurements.doubt(
            table,
            best,
            mapping.description(best.get(0)),
            observable,
            observable.equals(choices.main()));
      }
      checkOneOfEach(best, visits, observable);
      for (int column : best) {
        Elapsed elapsed = Objects.requireNonNull(visits.get(column));
        mapping.times().put(column, elapsed.days());
        mapping.visitUnits().add(elapsed.unit());
      }
    }
    notes.infer(
        "Each of "
            + mapping.times().size()
            + " columns is a visit, at the time in its heading"
            + (given == null
                    && visits.keySet().stream()
                        .allMatch(column -> ParsedCell.of(table.heading(column).text()).isNumeric())
                ? ", taken to be in days; if not, use --time-unit."
                : "."));
    return true;
  }

  /** A load and its logarithm, or loads of two tissues, must not pass for replicates. */
  private void checkOneOfEach(
      List<Integer> columns, Map<Integer, Elapsed> visits, Observable observable) {
    Function<Integer, String> stem =
        column -> Text.squash(mapping.description(column).text()).replaceAll("rep[a-z]*|\\d$", "");
    Map<Elapsed, Integer> firsts = new HashMap<>();
    for (int column : columns) {
      Integer first = firsts.putIfAbsent(visits.get(column), column);
      if (first != null
          && !mapping.isChosen(column)
          && !stem.apply(first).equals(stem.apply(column))) {
        throw new ReadFault(
                ReadOption.COLUMN,
                "both this and "
                    + table.name(first)
                    + " may hold "
                    + observable.name()
                    + "; leave out one kind, as in "
                    + columns.stream()
                        .filter(other -> stem.apply(other).equals(stem.apply(column)))
                        .map(other -> table.option(other, "ignore"))
                        .collect(Collectors.joining(" ")))
            .at(table.headerLine(), column);
      }
    }
  }
}
