package org.virotrace.results.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.virotrace.files.AtomicFile;
import org.virotrace.results.format.Csv;
import org.virotrace.results.format.JsonOut;

/** Rows under headings. Each row has a cell for each column. */
public record ResultTable(List<String> columns, List<List<TableCell>> rows) {
  public ResultTable {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** Whether the column holds numbers, which are set flush right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).number().isPresent());
  }

  /** The caption, after the key to the mark if a cell has one. */
  public String withKey(String caption) {
    return hasMarks() ? (Captions.UNSUPPORTED + " " + caption).strip() : caption;
  }

  /** As CSV, with all digits. Numbers stay numbers, so a last column names the marked ones. */
  public byte[] csv() {
    boolean marks = hasMarks();
    Csv csv = new Csv().texts(columns).texts(marks ? List.of("Unsupported") : List.of()).endRow();
    for (List<TableCell> row : rows) {
      List<String> marked = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        TableCell cell = row.get(i);
        if (cell.number().isPresent()) {
          csv.number(cell.number().getAsDouble());
        } else {
          csv.text(cell.shown());
        }
        if (cell.marked()) {
          marked.add(columns.get(i));
        }
      }
      csv.texts(marks ? List.of(String.join(", ", marked)) : List.of()).endRow();
    }
    return csv.bytes();
  }

  private boolean hasMarks() {
    return rows.stream().flatMap(List::stream).anyMatch(TableCell::marked);
  }

  /** As a JSON list with an object a row. Empty cells are left out. */
  public byte[] json() {
    byte[] list = JsonOut.bytes(out -> out.objects(rows, row -> members(out, row)));
    return (new String(list, UTF_8) + "\n").getBytes(UTF_8);
  }

  private void members(JsonOut out, List<TableCell> row) throws IOException {
    for (int i = 0; i < row.size(); i++) {
      TableCell cell = row.get(i);
      if (cell.number().isPresent()) {
        out.key(columns.get(i)).number(cell.number().getAsDouble());
      } else if (cell.logical()) {
        out.key(columns.get(i)).flag(Boolean.parseBoolean(cell.shown()));
      } else if (!cell.shown().isEmpty()) {
        out.key(columns.get(i)).text(cell.shown());
      }
    }
  }

  public void writeCsv(Path file) throws IOException {
    AtomicFile.write(file, out -> out.write(csv()));
  }
}
