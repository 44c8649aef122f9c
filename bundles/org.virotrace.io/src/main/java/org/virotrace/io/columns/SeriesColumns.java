package org.virotrace.io.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/**
 * Tells which columns of a wide table may each be a series, and under which heading each stands.
 */
record SeriesColumns(DataTable table, Vocabulary vocabulary, Mapping mapping) {
  private static final Pattern INDEX = Pattern.compile("(?i)no\\.?|nr\\.?|#|visit|group|sample");
  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)(.*[ _.:(])?(n|count|number|no\\.? of .*|number of .*|n[ _](animals|mice|subjects|patients|obs))\\)?([._]+\\d+)?");

  private static final Pattern BOUND =
      Pattern.compile(
          "(?i)(.*[ _.:])?(lower|upper|min(imum)?|max(imum)?|[lu]c?l|lo|hi|[\\d.]+ ?%)([ _.]?(limit|bound))?|low|high");

  /** A group has no more members, so a column of such numbers may count them. */
  private static final int MOST_MEMBERS = 30;

  /** The columns that may each be a series. */
  List<Integer> candidates() {
    List<Integer> open =
        IntStream.range(0, table.width())
            .filter(
                column ->
                    mapping.role(column) == Role.MEASUREMENT
                        || mapping.role(column) == Role.UNDECIDED
                            && !mapping.isUsed(column)
                            && table.isNumeric(column))
            .boxed()
            .toList();
    boolean lettered =
        open.stream()
                .filter(column -> table.heading(column).text().matches("\\p{L}"))
                .map(table::heading)
                .distinct()
                .count()
            > 2;
    Set<Integer> series = new TreeSet<>();
    for (int column : open) {
      if (mapping.role(column) == Role.MEASUREMENT
          || (table.isUnheaded(column) && !lettered
              ? series.contains(head(column))
              : !isAside(column, lettered))) {
        series.add(column);
      }
    }
    // A mean is a series only where the single ones are lacking.
    return KeyColumns.prefer(
        List.copyOf(series),
        column -> mapping.isChosen(column) || !table.heading(head(column)).has(Word.SUMMARY));
  }

  private boolean isAside(int column, boolean lettered) {
    Heading heading = table.heading(column);
    String text = heading.text();
    Heading name = vocabulary.read(text.replaceAll(" ?[(\\[].*", ""));
    return heading.isTime() && text.length() > 2
        || heading.isPatient() && text.length() > 3
        || heading.hasAny(Word.OTHER, Word.REPLICATE)
            && !heading.has(Word.UNKNOWN)
            && (!heading.has(Word.DIGITS) || text.contains(":"))
        || name.has(Word.ANALYTE) && name.strange().isEmpty() && !name.has(Word.DIGITS)
        // SD1 is a name, and "Control SD" is not.
        || heading.has(Word.SPREAD)
            && Arrays.stream(text.split("[ _.:%(),]+"))
                .anyMatch(word -> !word.matches(".*\\d") && vocabulary.read(word).has(Word.SPREAD))
            && table.headings().stream()
                .anyMatch(
                    other ->
                        other.has(Word.SUMMARY)
                            || other.text().length() < text.length()
                                && !other.text().isEmpty()
                                && text.contains(other.text()))
        || COUNT.matcher(text).matches()
            && !heading.isMeasurement()
            && !(lettered && text.length() == 1)
            && isCount(column, Integer.MAX_VALUE)
            && (text.length() > 1
                || mayCountMembers(column)
                || table.headings().stream()
                    .anyMatch(other -> other.hasAny(Word.SUMMARY, Word.SPREAD)))
        || BOUND.matcher(text).matches()
            && table.headings().stream().anyMatch(other -> other.has(Word.SUMMARY))
        || INDEX.matcher(text).matches()
        || table.isUnheaded(column) && (text.length() != 1 || column == 0);
  }

  /** Whether its numbers could count the members of a group. */
  boolean mayCountMembers(int column) {
    return isCount(column, MOST_MEMBERS);
  }

  private boolean isCount(int column, int most) {
    return table.sample(column).stream()
        .map(ParsedCell::of)
        .allMatch(
            cell ->
                cell.isBare() && cell.numeral().value() % 1 == 0 && cell.numeral().value() <= most);
  }

  /** The column whose heading stands over this one. */
  int head(int column) {
    int head = column;
    while (head > 0 && isBlank(head)) {
      head--;
    }
    return List.of(Role.UNDECIDED, Role.MEASUREMENT).contains(mapping.role(head)) ? head : column;
  }

  private boolean isBlank(int column) {
    return table.isUnheaded(column)
        && !("X".equals(table.heading(column).text()) && table.texts().contains("Y"));
  }

  /** Whether series without a heading follow the column. */
  boolean isRun(int head) {
    return !isBlank(head)
        && IntStream.range(head + 1, table.width())
            .takeWhile(this::isBlank)
            .anyMatch(
                column ->
                    List.of(Role.UNDECIDED, Role.MEASUREMENT).contains(mapping.role(column))
                        && table.isNumeric(column));
  }
}
