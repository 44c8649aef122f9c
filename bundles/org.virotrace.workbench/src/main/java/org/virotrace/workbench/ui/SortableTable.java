package org.virotrace.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;

/**
 * A read-only table of rows of one type, which sorts by any column and fits its columns to them.
 */
public final class SortableTable<R> {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDEST = 380;
  private static final int ROWS_MEASURED = 200;

  private final Rows model = new Rows();
  private final JTable table = new Table();

  private List<Column<R>> columns = List.of();
  private List<R> rows = List.of();
  private final TableRowSorter<TableModel> sorter = new TableRowSorter<>(model);
  private boolean filling;

  /**
   * What a table shows in one place.
   *
   * @param number what it sorts by, or NaN to sort by the text
   */
  public record Cell(String text, double number, @Nullable Icon icon) {
    public static Cell of(String text) {
      return new Cell(text, Double.NaN, null);
    }

    /**
     * What a copy of the table holds. A quote keeps a spreadsheet from taking text for a formula.
     */
    @Override
    public String toString() {
      return Double.isNaN(number) && text.matches("(?s)[=+@-].+") ? "'" + text : text;
    }
  }

  /** A column; numeric ones are set flush right. */
  public record Column<R>(String title, String help, boolean numeric, Function<R, Cell> cell) {
    public static <R> Column<R> text(String title, Function<R, String> text) {
      return new Column<>(title, "", false, row -> Cell.of(text.apply(row)));
    }

    public Column<R> withHelp(String text) {
      return new Column<>(title, text, numeric, cell);
    }
  }

  public SortableTable(String name) {
    Widgets.named(table, name);
    table.setModel(model);
    table.setRowSorter(sorter);
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    // Tab should leave the table, not walk through its cells.
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  public JTable table() {
    return table;
  }

  /** The table in a scroll pane that asks for room for all its rows, up to a limit. */
  public JScrollPane pane(int mostRows) {
    return new InnerPane(table) {

      @Override
      public Dimension getPreferredSize() {
        int height =
            Math.min(mostRows, rows.size()) * table.getRowHeight()
                + table.getTableHeader().getPreferredSize().height;
        return new Dimension(
            table.getPreferredSize().width,
            height + getHorizontalScrollBar().getPreferredSize().height);
      }

      @Override
      public boolean isValidateRoot() {
        return false;
      }
    };
  }

  /** Shows these rows. The sort order is kept if the columns have the same titles as before. */
  public void show(List<Column<R>> newColumns, List<R> newRows) {
    boolean same = titles(columns).equals(titles(newColumns));
    filling = true;
    columns = List.copyOf(newColumns);
    rows = List.copyOf(newRows);
    if (same) {
      model.fireTableDataChanged();
    } else {
      model.fireTableStructureChanged();
      for (int i = 0; i < columns.size(); i++) {
        sorter.setComparator(
            i,
            Comparator.comparingDouble(Cell::number)
                .thenComparing(Cell::text, SortableTable::naturally));
        table.getColumnModel().getColumn(i).setCellRenderer(new Renderer(columns.get(i).numeric()));
        table.getColumnModel().getColumn(i).setHeaderRenderer(header(columns.get(i)));
      }
    }
    fitColumns();
    filling = false;
  }

  private List<String> titles(List<Column<R>> list) {
    return list.stream().map(Column::title).toList();
  }

  /** Puts patient 2 before patient 10. */
  private static int naturally(String a, String b) {
    return padded(a).compareToIgnoreCase(padded(b));
  }

  private static String padded(String text) {
    return DIGITS
        .matcher(text)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
  }

  private TableCellRenderer header(Column<R> column) {
    return (owner, value, selected, focused, row, index) -> {
      TableCellRenderer standard = table.getTableHeader().getDefaultRenderer();
      if (standard instanceof JLabel label) {
        Widgets.literal(label).setToolTipText(Widgets.tip(column.help()));
        label.setHorizontalAlignment(column.numeric() ? SwingConstants.RIGHT : SwingConstants.LEFT);
      }
      return standard.getTableCellRendererComponent(owner, value, selected, focused, row, index);
    };
  }

  private void fitColumns() {
    for (int i = 0; i < columns.size(); i++) {
      TableColumn column = table.getColumnModel().getColumn(i);
      int width =
          column
              .getHeaderRenderer()
              .getTableCellRendererComponent(table, column.getHeaderValue(), false, false, -1, i)
              .getPreferredSize()
              .width;
      for (int row = 0; row < Math.min(rows.size(), ROWS_MEASURED); row++) {
        width =
            Math.max(
                width,
                table.prepareRenderer(column.getCellRenderer(), row, i).getPreferredSize().width);
      }
      column.setPreferredWidth(Math.min(width + UIScale.scale(4), UIScale.scale(WIDEST)));
    }
  }

  public List<R> selected() {
    return Arrays.stream(table.getSelectedRows())
        .mapToObj(row -> rows.get(table.convertRowIndexToModel(row)))
        .toList();
  }

  /** Selects the rows that match, without telling the listeners. */
  public void select(Predicate<R> wanted) {
    filling = true;
    table.clearSelection();
    for (int i = 0; i < rows.size(); i++) {
      if (wanted.test(rows.get(i))) {
        int row = table.convertRowIndexToView(i);
        table.addRowSelectionInterval(row, row);
      }
    }
    filling = false;
  }

  /** Runs the action when the user changes the selection. */
  public void onSelect(Runnable action) {
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!filling && !event.getValueIsAdjusting()) {
                action.run();
              }
            });
  }

  /** Runs the action on a double click or Enter. */
  public void onOpen(Runnable action) {
    Widgets.onKey(table, "ENTER", action);
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(@SuppressWarnings("null") MouseEvent event) {
            if (event.getClickCount() == 2) {
              action.run();
            }
          }
        });
  }

  /** Fills the width where there is room, and scrolls sideways where there is not. */
  private static final class Table extends JTable {

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return getParent() == null || getPreferredSize().width <= getParent().getWidth();
    }
  }

  private final class Rows extends AbstractTableModel {

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).title();
    }

    @Override
    public Object getValueAt(int row, int column) {
      return columns.get(column).cell().apply(rows.get(row));
    }
  }

  private static final class Renderer extends DefaultTableCellRenderer {
    private static final int LONG_TEXT = 40;

    Renderer(boolean numeric) {
      Widgets.literal(this);
      setHorizontalAlignment(numeric ? RIGHT : LEFT);
    }

    @Override
    protected void setValue(@Nullable Object value) {
      if (value instanceof Cell cell) {
        setText(cell.text());
        setIcon(cell.icon());
        setToolTipText(cell.text().length() > LONG_TEXT ? Widgets.tip(cell.text()) : null);
      }
    }
  }
}
