package org.virotrace.viewer.figure;

import java.awt.BorderLayout;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.virotrace.charts.Export;
import org.virotrace.charts.Figure;
import org.virotrace.charts.panel.Scale;
import org.virotrace.viewer.Exports;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Glyph;
import org.virotrace.workbench.ui.Widgets;

/** A figure with its toolbar: linked zoom, crosshair and export. */
public final class FigurePane extends JPanel {
  private static final String HINT =
      "Drag over a chart, or use Ctrl+wheel, + and -, to zoom. Shift+wheel and the arrow keys move. Double-click or 0 shows all.";

  private final Exports exports;
  private final Link link = new Link();
  private final ChartGrid grid = new ChartGrid(link);
  private final ColumnHeadings headings = new ColumnHeadings(grid);
  private final JToolBar bar = new JToolBar();
  private final JToggleButton early =
      Widgets.named(new JToggleButton("First " + Figure.EARLY_DAYS + " days"), "First days");
  private final JButton whole = Widgets.button("Show all", link::reset);
  private @Nullable Figure figure;
  private Function<Aim, List<JMenuItem>> offers = aim -> List.of();

  /**
   * What a right click was on.
   *
   * @param sample its day and value
   * @param days those on show, if the figure is zoomed
   */
  public record Aim(Optional<Point2D> sample, Optional<Range> days) {}

  /** With a view's own controls at the start of the toolbar. */
  public FigurePane(Workbench workbench, JComponent... controls) {
    super(new BorderLayout());
    exports = new Exports(workbench);
    Widgets.styled(bar, "background: $Panel.background; focusableButtons: true");
    Arrays.stream(controls).forEach(bar::add);
    bar.add(Box.createHorizontalGlue());
    early.addActionListener(event -> toggleEarly());
    early.setToolTipText(Widgets.tip(HINT));
    whole.setToolTipText(Widgets.tip(HINT));
    bar.add(early);
    bar.add(whole);
    JButton export = menuButton("Export", this::exportMenu);
    bar.add(export);
    JPopupMenu popup = exportMenu();
    popup.addPopupMenuListener(new Offering(popup));
    grid.setComponentPopupMenu(popup);
    link.zoomed().listen(this::draw);
    add(bar, BorderLayout.NORTH);
    JScrollPane scroll = Widgets.scroll(grid);
    scroll.setColumnHeaderView(headings);
    add(scroll);
  }

  /** Puts a view's own items at the top of the charts' menu. */
  public void offer(Function<Aim, List<JMenuItem>> items) {
    offers = items;
  }

  private final class Offering implements PopupMenuListener {
    private final JPopupMenu menu;
    private final int fixed;

    Offering(JPopupMenu menu) {
      this.menu = menu;
      fixed = menu.getComponentCount();
    }

    @Override
    public void popupMenuWillBecomeVisible(@Nullable PopupMenuEvent event) {
      while (menu.getComponentCount() > fixed) {
        menu.remove(0);
      }
      List<JMenuItem> items = offers.apply(new Aim(link.aimed(), link.zoom(Scale.TIME)));
      if (!items.isEmpty()) {
        menu.insert(new JPopupMenu.Separator(), 0);
      }
      IntStream.range(0, items.size()).forEach(i -> menu.insert(items.get(i), i));
    }

    @Override
    public void popupMenuWillBecomeInvisible(@Nullable PopupMenuEvent event) {
      // The items stay until the menu opens again.
    }

    @Override
    public void popupMenuCanceled(@Nullable PopupMenuEvent event) {
      // The same.
    }
  }

  /** A button that drops a menu, made at each click. */
  public static JButton menuButton(String text, Supplier<JPopupMenu> menu) {
    JButton button = Widgets.named(new JButton(text, Glyph.EXPANDED), text);
    button.setHorizontalTextPosition(SwingConstants.LEADING);
    button.setIconTextGap(0);
    button.addActionListener(event -> menu.get().show(button, 0, button.getHeight()));
    return button;
  }

  /**
   * Shows the figure at the present zoom or at its own first days, unless that would show nothing
   * of it.
   */
  public void show(Figure shown) {
    show(shown, List.of());
  }

  /** The same for a figure with a column for each of the named runs. */
  void show(Figure shown, List<String> columns) {
    figure = shown;
    headings.show(columns);
    Scale time = shown.time();
    if (early.isSelected() && time.max() > shown.firstDays().max()) {
      toggleEarly();
    } else if (link.zoom(time)
        .filter(range -> !range.intersects(time.min(), time.max()))
        .isPresent()) {
      link.reset();
    } else {
      draw();
    }
  }

  private Figure zoomed() {
    Figure shown = Objects.requireNonNull(figure);
    return link.zoom(shown.time())
        .map(range -> shown.zoomed(range.getLowerBound(), range.getUpperBound()))
        .orElse(shown);
  }

  private void draw() {
    Figure shown = figure;
    if (shown != null) {
      Scale time = shown.time();
      Scale first = shown.firstDays();
      early.setEnabled(time.max() > first.max());
      early.setSelected(
          link.zoom(time)
              .filter(
                  range ->
                      range.getLowerBound() == first.min() && range.getUpperBound() == first.max())
              .isPresent());
      whole.setEnabled(link.isZoomed());
      grid.show(headings.beneath(zoomed()));
    }
  }

  private void toggleEarly() {
    Scale first = Objects.requireNonNull(figure).firstDays();
    if (early.isSelected()) {
      link.zoom(first, first.min(), first.max());
    } else {
      link.reset();
    }
  }

  private JPopupMenu exportMenu() {
    JPopupMenu menu = new JPopupMenu();
    menu.add(
        Widgets.item(
            "Export Figure for Print...", () -> new PrintDialog(exports, zoomed()).open()));
    menu.add(
        Widgets.item(
            "Export Figure as PNG...",
            () -> export("png", shown -> file -> Export.png(shown, file))));
    menu.add(
        Widgets.item(
            "Export Figure as SVG...",
            () -> export("svg", shown -> file -> Export.svg(shown, file))));
    menu.add(
        Widgets.item(
            "Export Its Numbers as CSV...",
            () -> export("csv", shown -> file -> Export.csv(shown, file))));
    return menu;
  }

  private void export(String ending, Function<Figure, Exports.Writer> writer) {
    Figure shown = zoomed();
    exports.save(
        "Figure", shown.title().isEmpty() ? "figure" : shown.title(), ending, writer.apply(shown));
  }

  @Override
  public void updateUI() {
    super.updateUI();
    // Charts take their colours when they are made. Later, since the constructor calls this too.
    SwingUtilities.invokeLater(this::draw);
  }
}
