package org.virotrace.viewer.figure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.RunText;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.TableCell;
import org.virotrace.viewer.Exports;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.SortableTable;
import org.virotrace.workbench.ui.Widgets;

/** A table of results on screen. Its rows are their indices in the table. */
public final class TableGrid {
  private final SortableTable<Integer> grid;
  private final JScrollPane pane;
  private ResultTable table = new ResultTable(List.of(), List.of());

  /** It asks for room for up to so many rows. */
  public TableGrid(String name, Workbench workbench, int mostRows) {
    grid = new SortableTable<>(name);
    pane = grid.pane(mostRows);
    JPopupMenu menu = new JPopupMenu();
    menu.add(
        Widgets.item(
            "Copy Table as CSV",
            () -> Widgets.copy(new String(table.csv(), StandardCharsets.UTF_8))));
    menu.add(
        Widgets.item(
            "Export Table as CSV...",
            () -> new Exports(workbench).save("Table", name, "csv", table::writeCsv)));
    grid.table().setComponentPopupMenu(menu);
  }

  public SortableTable<Integer> grid() {
    return grid;
  }

  public JScrollPane show(ResultTable shown) {
    table = shown;
    List<SortableTable.Column<Integer>> columns = new ArrayList<>();
    for (int i = 0; i < shown.columns().size(); i++) {
      int column = i;
      boolean status = "Status".equals(shown.columns().get(i));
      columns.add(
          new SortableTable.Column<>(
              shown.columns().get(i),
              "",
              shown.isNumeric(i),
              row -> {
                TableCell cell = shown.rows().get(row).get(column);
                return new SortableTable.Cell(
                    cell.shown(),
                    cell.number().orElse(Double.NaN),
                    status ? iconOf(cell.shown()) : null);
              }));
    }
    grid.show(columns, IntStream.range(0, shown.rows().size()).boxed().toList());
    pane.revalidate();
    return pane;
  }

  private static @Nullable Icon iconOf(String status) {
    if (RunText.NOT_TRUSTED.equals(status)) {
      return Glyph.WARNING;
    }
    for (Status known : Status.values()) {
      if (RunText.word(known).replace('_', ' ').equals(status)) {
        return iconOf(known);
      }
    }
    return null;
  }

  /** A tick only for a run that is trusted. */
  public static Icon iconOf(Run run) {
    return Objects.requireNonNull(iconOf(RunText.status(run)));
  }

  private static Icon iconOf(Status status) {
    return switch (status) {
      case RUNNING -> Glyph.BUSY;
      case CONVERGED -> Glyph.DONE;
      case NOT_CONVERGED -> Glyph.WARNING;
      case CANCELLED -> Glyph.HALTED;
      case FAILED -> Glyph.ERROR;
    };
  }
}
