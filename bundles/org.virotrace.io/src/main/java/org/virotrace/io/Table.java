package org.virotrace.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rows of data under their headings.
 *
 * @param headerLine 0 if there is no header, and then all headings are empty
 * @param titles the lines above the header, and the sheet's name
 * @param breaks the lines of text, such as a repeated header, that stand between rows
 */
record Table(
    List<Heading> headings,
    int headerLine,
    List<Line> rows,
    Grid.Separator separator,
    List<String> titles,
    List<Line> breaks) {
  private static final int PROBE = 100;

  int width() {
    return headings.size();
  }

  Heading heading(int column) {
    return headings.get(column);
  }

  List<String> texts() {
    return headings.stream().map(Heading::text).toList();
  }

  /** The column in a sentence. */
  String name(int column) {
    String text = heading(column).text();
    return "column " + (text.isEmpty() ? Integer.toString(column + 1) : Text.quote(text));
  }

  /** The option that gives the column a role, as it is typed. */
  String option(int column, String role) {
    String text = heading(column).text();
    boolean simple =
        text.matches("[A-Za-z][\\w.-]{0,30}")
            && texts().stream().filter(text::equalsIgnoreCase).count() == 1;
    return ReadOption.COLUMN.flag()
        + " "
        + (simple ? text : Integer.toString(column + 1))
        + "="
        + role;
  }

  /** The first cells of the column that are not missing. */
  List<String> sample(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .filter(text -> !text.isEmpty() && !Cell.of(text).isAbsent())
        .limit(PROBE)
        .toList();
  }

  boolean isEmpty(int column) {
    return rows.stream().allMatch(row -> Cell.of(row.get(column)).isAbsent());
  }

  /** Whether most of the column's cells are measurements. */
  boolean isNumeric(int column) {
    List<String> cells = sample(column);
    return !cells.isEmpty()
        && 2 * cells.stream().filter(text -> Cell.of(text).kind() != Cell.Kind.TEXT).count()
            >= cells.size();
  }

  /** The different cells of the column, in order of appearance, each with its first line. */
  Map<String, Line> distinct(int column) {
    Map<String, Line> firsts = new LinkedHashMap<>();
    rows.forEach(row -> firsts.putIfAbsent(row.get(column), row));
    return firsts;
  }
}
