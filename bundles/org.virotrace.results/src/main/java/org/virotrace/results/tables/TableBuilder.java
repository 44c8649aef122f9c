package org.virotrace.results.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds a table whose columns are those that any row names, since runs differ in what they have.
 */
final class TableBuilder {
  private final List<String> columns = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private final List<Map<String, TableCell>> rows = new ArrayList<>();
  private String previous = "";

  TableBuilder row() {
    rows.add(new HashMap<>());
    previous = "";
    return this;
  }

  TableBuilder put(String column, String text) {
    return put(column, TableCell.of(text));
  }

  /** A new column goes after the one last named. A name that the row already has is numbered. */
  TableBuilder put(String column, TableCell cell) {
    Map<String, TableCell> row = rows.get(rows.size() - 1);
    String name = column;
    for (int i = 2; row.containsKey(name); i++) {
      name = column + "_" + i;
    }
    if (known.add(name)) {
      columns.add(columns.indexOf(previous) + 1, name);
    }
    row.put(name, cell);
    previous = name;
    return this;
  }

  ResultTable build() {
    return table(columns);
  }

  /** Without the columns in which no row has anything. */
  ResultTable buildFilled() {
    return table(
        columns.stream()
            .filter(c -> rows.stream().anyMatch(row -> !cell(row, c).shown().isEmpty()))
            .toList());
  }

  private ResultTable table(List<String> kept) {
    List<List<TableCell>> cells = new ArrayList<>();
    rows.forEach(row -> cells.add(kept.stream().map(column -> cell(row, column)).toList()));
    return new ResultTable(kept, cells);
  }

  private static TableCell cell(Map<String, TableCell> row, String column) {
    return row.getOrDefault(column, TableCell.EMPTY);
  }
}
