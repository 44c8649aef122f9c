package org.virotrace.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a table whose columns are those that any row names, since runs differ in what they have.
 */
final class TableBuilder {
  private final List<String> columns = new ArrayList<>();
  private final List<Map<String, Cell>> rows = new ArrayList<>();
  private String previous = "";

  TableBuilder row() {
    rows.add(new HashMap<>());
    previous = "";
    return this;
  }

  TableBuilder put(String column, String text) {
    return put(column, Cell.of(text));
  }

  /** A new column goes after the one last named. A name that the row already has is numbered. */
  TableBuilder put(String column, Cell cell) {
    Map<String, Cell> row = rows.get(rows.size() - 1);
    String name = column;
    for (int i = 2; row.containsKey(name); i++) {
      name = column + "_" + i;
    }
    if (!columns.contains(name)) {
      columns.add(columns.indexOf(previous) + 1, name);
    }
    row.put(name, cell);
    previous = name;
    return this;
  }

  Table build() {
    return table(columns);
  }

  /** Without the columns in which no row has anything. */
  Table buildFilled() {
    return table(
        columns.stream()
            .filter(c -> rows.stream().anyMatch(row -> !cell(row, c).shown().isEmpty()))
            .toList());
  }

  private Table table(List<String> kept) {
    List<List<Cell>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(kept.stream().map(column -> cell(row, column)).toList()));
    return new Table(kept, cells);
  }

  private static Cell cell(Map<String, Cell> row, String column) {
    return row.getOrDefault(column, Cell.EMPTY);
  }
}
