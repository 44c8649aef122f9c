package org.virotrace.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Rows under headings. Each row has a cell for each column. */
public record Table(List<String> columns, List<List<Cell>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** Whether the column holds numbers, which are set flush right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).number().isPresent());
  }

  /** As CSV, with all digits. */
  public byte[] csv() {
    Csv csv = new Csv().texts(columns).endRow();
    for (List<Cell> row : rows) {
      for (Cell cell : row) {
        if (cell.number().isPresent()) {
          csv.number(cell.number().getAsDouble());
        } else {
          csv.text(cell.shown());
        }
      }
      csv.endRow();
    }
    return csv.bytes();
  }

  public void writeCsv(Path file) throws IOException {
    AtomicFile.write(file, out -> out.write(csv()));
  }
}
