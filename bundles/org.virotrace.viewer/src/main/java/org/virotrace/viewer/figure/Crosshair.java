package org.virotrace.viewer.figure;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jfree.chart.plot.XYPlot;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Style;
import org.virotrace.results.RunText;

/** A line through a chart at one x, with the value of each curve there. */
record Crosshair(Panel panel, Style style) {
  private static final int MOST_CURVES = 4;
  private static final Set<Series.Mark> CURVES =
      Set.of(Series.Mark.LINE, Series.Mark.BOLD, Series.Mark.JOINED_POINTS);

  void paint(Graphics2D g, XYPlot plot, Rectangle2D area, double x) {
    double across = plot.getDomainAxis().valueToJava2D(x, area, plot.getDomainAxisEdge());
    g.setColor(style.muted());
    g.draw(new Line2D.Double(across, area.getMinY(), across, area.getMaxY()));
    List<String> values = new ArrayList<>();
    List<Series> curves =
        panel.series().stream().filter(series -> CURVES.contains(series.mark())).toList();
    for (Series curve : curves.size() <= MOST_CURVES ? curves : List.<Series>of()) {
      double y = valueAt(curve, x, panel.y().isLogarithmic());
      if (plot.getRangeAxis().getRange().contains(y)) {
        double up = plot.getRangeAxis().valueToJava2D(y, area, plot.getRangeAxisEdge());
        g.setColor(style.ink());
        g.draw(new Ellipse2D.Double(across - 3, up - 3, 6, 6));
        values.add(RunText.number(y, 3));
      }
    }
    String text =
        (panel.overTime() ? "day " : "")
            + RunText.number(x, 4)
            + (values.isEmpty() ? "" : ":  " + String.join("  |  ", values));
    g.setFont(plot.getDomainAxis().getTickLabelFont());
    int width = g.getFontMetrics().stringWidth(text) + 10;
    int left = (int) (across + 6 + width < area.getMaxX() ? across + 6 : across - 6 - width);
    int top = (int) area.getMinY();
    g.setColor(style.ink());
    g.fillRoundRect(left, top, width, 17, 6, 6);
    g.setColor(style.ground());
    g.drawString(text, left + 5, top + 13);
  }

  /** The value on the line as drawn, or NaN beyond its ends. */
  static double valueAt(Series series, double x, boolean logarithmic) {
    for (int i = 1; i < series.x().size(); i++) {
      double left = series.x().get(i - 1);
      double right = series.x().get(i);
      if (left <= x && x <= right && left < right) {
        double share = (x - left) / (right - left);
        double a = series.y().get(i - 1);
        double b = series.y().get(i);
        return logarithmic ? a * Math.pow(b / a, share) : a + share * (b - a);
      }
    }
    return Double.NaN;
  }
}
