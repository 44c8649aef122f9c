package org.virotrace.viewer.figure;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.virotrace.charts.Figure;
import org.virotrace.charts.panel.Panel;
import org.virotrace.workbench.ui.Widgets;

/**
 * The names of runs that stand side by side, once above each column. In every chart's title they
 * would leave a narrow column no room for its plots.
 */
final class ColumnHeadings extends JPanel {
  /** Two runs with names up to this long keep them in their titles. */
  private static final int SHORT_NAME = 24;

  private final Component grid;
  private List<String> names = List.of();

  ColumnHeadings(Component grid) {
    super(new GridLayout(1, 0));
    this.grid = grid;
    grid.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(@SuppressWarnings("null") ComponentEvent event) {
            revalidate();
          }
        });
  }

  /** Takes the name of each column; none if the columns are not runs. */
  void show(List<String> columns) {
    boolean roomy =
        columns.size() <= 2 && columns.stream().allMatch(name -> name.length() <= SHORT_NAME);
    List<String> wanted = roomy ? List.of() : columns;
    if (!wanted.equals(names)) {
      names = wanted;
      removeAll();
      for (String name : names) {
        JTextArea heading = Widgets.named(Widgets.paragraph(name), "Column " + name);
        heading.setFocusable(false);
        Widgets.styled(heading, "font: bold; inactiveBackground: $Virotrace.chrome");
        heading.setOpaque(true);
        heading.setBorder(BorderFactory.createEmptyBorder(2, UIScale.scale(10), 2, 2));
        add(heading);
      }
      revalidate();
      repaint();
    }
  }

  /** The figure, without what the headings already say. */
  Figure beneath(Figure figure) {
    return names.isEmpty()
        ? figure
        : new Figure(figure.title(), figure.rows().stream().map(this::shortened).toList());
  }

  private List<Panel> shortened(List<Panel> row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> without(names.get(i) + ": ", row.get(i)))
        .toList();
  }

  private static Panel without(String start, Panel panel) {
    return panel.title().startsWith(start)
        ? new Panel(panel.title().substring(start.length()), panel.x(), panel.y(), panel.series())
        : panel;
  }

  /** As high as the longest name needs when it wraps at its column's width. */
  @Override
  public Dimension getPreferredSize() {
    int width = grid.getWidth() > 0 ? grid.getWidth() : grid.getPreferredSize().width;
    int height = 0;
    for (Component heading : getComponents()) {
      heading.setSize(width / getComponentCount(), Math.max(heading.getHeight(), 100));
      height = Math.max(height, heading.getPreferredSize().height);
    }
    return new Dimension(width, height);
  }
}
