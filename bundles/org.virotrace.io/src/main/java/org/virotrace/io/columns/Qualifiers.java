package org.virotrace.io.columns;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.model.Observable;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.Line;
import org.virotrace.io.text.CensorFlag;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/** Finds the columns that say how to take a row's value: flags, limits and units. */
final class Qualifiers {
  private final DataTable table;
  private final Vocabulary vocabulary;
  private final Mapping mapping;
  private final Notes notes;

  Qualifiers(DataTable table, Vocabulary vocabulary, Mapping mapping, Notes notes) {
    this.table = table;
    this.vocabulary = vocabulary;
    this.mapping = mapping;
    this.notes = notes;
  }

  void findByHeading() {
    for (int column :
        mapping.open(
            heading ->
                heading.isPlain()
                        && heading.hasAny(
                            Word.OMIT, Word.CENSORED, Word.DETECTED, Word.LIMIT, Word.UNIT)
                    || "C".equals(heading.text()))) {
      Role role =
          isForeign(column) || table.isEmpty(column)
              ? Role.UNDECIDED
              : role(table.heading(column), table.sample(column));
      if (role != Role.UNDECIDED) {
        mapping.set(column, role, target(column));
      }
    }
  }

  /** Among the columns left over, signs and words such as "undetectable" speak for themselves. */
  void findByCells() {
    for (int column : mapping.columns(Role.UNDECIDED)) {
      Map<String, Line> cells =
          table.isNumeric(column)
                      && table.sample(column).stream().noneMatch(CensorFlag::isOutspoken)
                  || isForeign(column)
              ? Map.of()
              : table.distinct(column);
      List<String> outspoken = cells.keySet().stream().filter(CensorFlag::isOutspoken).toList();
      if (outspoken.isEmpty()
          || mapping.has(Role.CENSORED)
          || cells.keySet().stream().filter(text -> ParsedCell.of(text).isNumeric()).count() > 2) {
        continue;
      }
      // "Negative" may be the result of some other test.
      if (cells.keySet().stream()
          .allMatch(text -> CensorFlag.of(text) != null && !text.matches("(?i)neg.*|left|lower"))) {
        mapping.set(column, Role.CENSORED, target(column));
      } else {
        outspoken.forEach(
            text ->
                notes.warn(
                    "The left-out "
                        + table.name(column)
                        + " says "
                        + Text.quote(text)
                        + "; if that marks a censored value, write it as the like of <50",
                    Objects.requireNonNull(cells.get(text)).number()));
      }
    }
  }

  private Role role(Heading heading, List<String> cells) {
    boolean flags = cells.stream().allMatch(text -> CensorFlag.of(text) != null);
    if (heading.has(Word.OMIT)
        || "C".equals(heading.text()) && cells.stream().allMatch("C"::equals)) {
      return Role.OMIT;
    }
    if (heading.hasAny(Word.CENSORED, Word.DETECTED)
        && (flags
            || !heading.isMeasurement()
                && !heading.has(Word.LIMIT)
                && !heading.text().matches("(?i)flag|sign"))) {
      return Role.CENSORED;
    }
    if (heading.has(Word.LIMIT)) {
      // Under the heading LOD, a column of 0 and 1 says which rows are under it.
      boolean binary =
          flags
              && !"limit".equalsIgnoreCase(heading.text())
              && cells.stream().anyMatch(text -> CensorFlag.of(text) == CensorFlag.NO);
      return binary ? Role.CENSORED : Role.LIMIT;
    }
    boolean units =
        heading.has(Word.UNIT)
            && !heading.isTime()
            && cells.stream().anyMatch(text -> vocabulary.read(text).isOnlyUnit());
    return units ? Role.UNIT : Role.UNDECIDED;
  }

  private @Nullable Observable target(int column) {
    Heading heading = table.heading(column);
    return heading.named() != null || heading.hasAny(Word.VIRUS, Word.CD4)
        ? vocabulary.observable(heading)
        : null;
  }

  /** Whether it speaks of something that the model does not observe. */
  private boolean isForeign(int column) {
    return target(column) == null && table.heading(column).hasAny(Word.VIRUS, Word.CD4);
  }
}
