package org.virotrace.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Style;
import org.virotrace.results.RunText;

/**
 * A figure laid out on white, in the units of its charts, in which the smallest text is 11 high.
 */
record Drawing(Figure figure, double panelWidth, double panelHeight) {
  private static final int PANEL_WIDTH = 500;
  private static final int PANEL_HEIGHT = 260;
  private static final int TITLE_HEIGHT = 30;
  private static final int MARGIN = 6;
  private static final double SMALLEST_TEXT = 11;
  private static final double POINTS_A_MM = 72 / 25.4;

  /**
   * Panels go under each other sooner than be narrower than this; and they cannot be drawn below
   * the least sizes.
   */
  private static final int ROOMY = 300;

  private static final int LEAST_WIDTH = 220;
  private static final int LEAST_HEIGHT = 150;

  /** For a screen or a page of the report. */
  static Drawing of(Figure figure) {
    return new Drawing(
        figure,
        figure.columns() == 1 ? 1.5 * PANEL_WIDTH : PANEL_WIDTH,
        figure.rows().size() == 1 ? 1.5 * PANEL_HEIGHT : PANEL_HEIGHT);
  }

  /** Without its title, which a caption replaces. */
  static Drawing of(Figure figure, Print print) {
    double unitsAMm = POINTS_A_MM * SMALLEST_TEXT / print.fontSize();
    double width = print.width() * unitsAMm;
    int columns = Math.max(1, (int) (width / ROOMY));
    List<List<Panel>> rows =
        (columns < figure.columns() ? Figure.grid("", figure.panels(), columns) : figure)
            .rows().stream()
                .map(
                    row ->
                        row.stream()
                            .map(
                                one ->
                                    print.axis() == Print.Axis.AUTO
                                        ? one
                                        : one.withAxis(print.axis() == Print.Axis.LOG))
                            .toList())
                .toList();
    Figure arranged = new Figure("", rows);
    double across = width / arranged.columns();
    double high =
        print.height() == 0
            ? Math.max(200, 0.55 * across)
            : (print.height() * unitsAMm - MARGIN) / rows.size();
    if (across < LEAST_WIDTH || high < LEAST_HEIGHT) {
      throw new InputException(
          "With text of "
              + Numbers.exact(print.fontSize())
              + " points, this figure needs "
              + (across < LEAST_WIDTH
                  ? "a width of " + (int) Math.ceil(LEAST_WIDTH / unitsAMm)
                  : "a height of "
                      + (int) Math.ceil((LEAST_HEIGHT * rows.size() + MARGIN) / unitsAMm))
              + " mm; give it more room, a smaller font or fewer plots.");
    }
    return new Drawing(arranged, across, high);
  }

  double width() {
    return figure.columns() * panelWidth;
  }

  double height() {
    return top() + figure.rows().size() * panelHeight + MARGIN;
  }

  private int top() {
    return figure.title().isEmpty() ? 0 : TITLE_HEIGHT;
  }

  /** With so many pixels to a unit. */
  BufferedImage image(double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scale * width()),
            (int) Math.round(scale * height()),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    try {
      g.setPaint(Style.PAPER.ground());
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(scale, scale);
      draw(g);
    } finally {
      g.dispose();
    }
    return image;
  }

  void draw(Graphics2D g) {
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setPaint(Style.PAPER.ground());
    g.fill(new Rectangle2D.Double(0, 0, width(), height()));
    if (top() > 0) {
      g.setPaint(Style.PAPER.ink());
      g.setFont(Style.font(Font.BOLD, 16));
      g.drawString(RunText.printable(figure.title()), 10, 22);
    }
    boolean twoScales =
        figure.panels().stream()
            .flatMap(one -> one.series().stream())
            .anyMatch(series -> series.mark() == Series.Mark.BESIDE);
    for (int row = 0; row < figure.rows().size(); row++) {
      List<Panel> panels = figure.rows().get(row);
      for (int column = 0; column < panels.size(); column++) {
        JFreeChart chart = panels.get(column).chart(Style.PAPER);
        if (twoScales) {
          // So that the time axes line up with that of the panel with two scales.
          chart.getXYPlot().getFixedRangeAxisSpace().setRight(Panel.SECOND_AXIS_WIDTH);
        }
        // Text then has the same width at every resolution.
        chart
            .getRenderingHints()
            .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.draw(
            g,
            new Rectangle2D.Double(
                column * panelWidth, top() + row * panelHeight, panelWidth, panelHeight));
      }
    }
  }
}
