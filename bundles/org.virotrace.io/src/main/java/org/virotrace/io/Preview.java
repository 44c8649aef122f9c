package org.virotrace.io;

import java.util.List;
import java.util.Optional;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;

/**
 * A file as far as it was understood. It has either a reading or a problem. Headings and cells are
 * the user's text: never let them be rendered as markup.
 *
 * @param sheets a workbook's sheets; empty for text
 * @param columns empty if the file is no table at all
 * @param rows the first data rows and the one at fault, each with one cell for each column
 */
public record Preview(
    List<String> sheets,
    List<Column> columns,
    List<Row> rows,
    Optional<Reading> reading,
    Optional<Problem> problem) {
  public Preview {
    sheets = List.copyOf(sheets);
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /**
   * One column's mapping.
   *
   * @param number counted from 1
   * @param heading empty if it has none
   * @param role one of {@link ReadOptions#roles()}
   * @param unit for people, such as "weeks" or "log10 copies/mL"; may be empty
   */
  public record Column(int number, String heading, String role, String unit) {}

  /** The cells of a line of the file, which is counted from 1. */
  public record Row(int line, List<String> cells) {
    public Row {
      cells = List.copyOf(cells);
    }
  }

  /**
   * Why the file cannot be read as it stands.
   *
   * @param file the index of the file at fault, or -1 if it is none alone
   * @param line counted from 1, or 0 if no one line is at fault
   * @param column likewise
   * @param option the one that settles it, if any does
   */
  public record Problem(
      String message, int file, int line, int column, Optional<ReadOption> option) {}
}
