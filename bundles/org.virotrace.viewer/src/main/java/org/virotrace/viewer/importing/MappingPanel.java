package org.virotrace.viewer.importing;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.virotrace.io.Preview;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.workbench.ui.Widgets;

/** The first rows of a file, with each column's role above it. */
final class MappingPanel extends JPanel {
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_ROWS = 12;
  private static final int ROWS_BEFORE_FAULT = 3;

  private static final String GROUP = "group";

  private final Consumer<UnaryOperator<ReadOptions>> correct;
  private final Consumer<String> groupField;

  /** The groups are an option and no role, so their column goes to that option's field. */
  MappingPanel(Consumer<UnaryOperator<ReadOptions>> correct, Consumer<String> groupField) {
    super(new MigLayout("insets 8, gap 10 3"));
    this.correct = correct;
    this.groupField = groupField;
  }

  /**
   * @param fault the problem, if it is in this file
   * @param scope what confines an option to this file; empty if it is the only one
   */
  void show(Preview preview, Optional<Preview.Problem> fault, List<String> roles, String scope) {
    String focused =
        Arrays.stream(getComponents())
            .filter(Component::isFocusOwner)
            .map(part -> String.valueOf(part.getName()))
            .findFirst()
            .orElse("");
    removeAll();
    if (preview.columns().isEmpty()) {
      add(Widgets.quiet("No table was found in this file."));
    }
    List<Preview.Row> rows = new ArrayList<>(preview.rows());
    int faulty =
        fault
            .map(problem -> rows.stream().map(Preview.Row::line).toList().indexOf(problem.line()))
            .orElse(-1);
    // The row at fault moves up into sight; the line numbers show the gap.
    if (faulty > ROWS_BEFORE_FAULT) {
      rows.subList(ROWS_BEFORE_FAULT, faulty).clear();
    }
    rows.subList(Math.min(MOST_ROWS, rows.size()), rows.size()).clear();
    for (int row = 0; row < rows.size(); row++) {
      add(Widgets.quiet(Integer.toString(rows.get(row).line())), "right, cell 0 " + (row + 3));
    }
    for (Preview.Column column : preview.columns().stream().limit(MOST_COLUMNS).toList()) {
      JComboBox<String> role = roleOf(preview, column, roles, scope);
      String place = "wmax 280, cell " + column.number() + " ";
      add(role, "growx, " + place + 0);
      add(Widgets.quiet(column.unit().isEmpty() ? " " : column.unit()), place + 1);
      add(
          Widgets.heading(
              column.heading().isEmpty() ? "(column " + column.number() + ")" : column.heading()),
          place + 2);
      for (int row = 0; row < rows.size(); row++) {
        add(cell(fault, rows.get(row), column), place + (row + 3));
      }
      if (role.getName().equals(focused)) {
        role.requestFocusInWindow();
      }
      role.putClientProperty(
          FlatClientProperties.OUTLINE,
          fault.filter(problem -> problem.column() == column.number()).isPresent()
              ? FlatClientProperties.OUTLINE_ERROR
              : null);
    }
    if (preview.columns().size() > MOST_COLUMNS) {
      add(
          Widgets.quiet("and " + (preview.columns().size() - MOST_COLUMNS) + " more columns"),
          "cell " + (MOST_COLUMNS + 1) + " 2");
    }
    revalidate();
    repaint();
  }

  private JComboBox<String> roleOf(
      Preview preview, Preview.Column column, List<String> roles, String scope) {
    boolean groups = ReadOptions.GROUPS.equals(column.unit()) && "ignore".equals(column.role());
    List<String> words = new ArrayList<>(roles);
    words.add(1, GROUP);
    JComboBox<String> box =
        Widgets.choice("Column " + column.number(), words, groups ? GROUP : column.role());
    boolean named =
        column.heading().matches("\\p{L}[^;:]*")
            && preview.columns().stream()
                    .filter(other -> other.heading().equalsIgnoreCase(column.heading()))
                    .count()
                == 1;
    box.addActionListener(
        event -> {
          if (box.getSelectedIndex() == 1) {
            groupField.accept(scope + (named ? column.heading() : column.number()));
            return;
          }
          if (groups) {
            groupField.accept("");
          }
          correct.accept(
              options ->
                  options.with(
                      ReadOption.COLUMN,
                      scope + column.number() + "=" + words.get(box.getSelectedIndex())));
        });
    return box;
  }

  private static JLabel cell(
      Optional<Preview.Problem> fault, Preview.Row row, Preview.Column column) {
    String text = row.cells().get(column.number() - 1);
    if (fault
        .filter(problem -> problem.line() == row.line() && problem.column() == column.number())
        .isPresent()) {
      return Widgets.styled(Widgets.label(text), "foreground: $Actions.Red; font: bold");
    }
    return "ignore".equals(column.role()) && column.unit().isEmpty()
        ? Widgets.quiet(text)
        : Widgets.label(text);
  }
}
