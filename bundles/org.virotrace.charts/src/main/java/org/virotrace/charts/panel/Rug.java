package org.virotrace.charts.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** A row along the bottom of a plot: of ticks, or of a bar between two. */
final class Rug extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final int HEIGHT = 7;

  private final double[] times;
  private final int row;
  private final boolean bar;
  private final Color colour;

  Rug(Series series, Color colour) {
    times = series.x().toArray();
    row = (int) series.y().get(0);
    bar = series.mark() == Series.Mark.DAY_RANGE;
    this.colour = colour;
  }

  @Override
  @SuppressWarnings("null")
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int index,
      PlotRenderingInfo info) {
    double bottom = area.getMaxY() - 1 - row * (HEIGHT + 2);
    Path2D ticks = new Path2D.Double();
    for (double time : times) {
      if (x.getRange().contains(time)) {
        double at = across(time, x, area);
        ticks.moveTo(at, bottom);
        ticks.lineTo(at, bottom - HEIGHT);
      }
    }
    if (bar) {
      ticks.moveTo(across(times[0], x, area), bottom - HEIGHT / 2.0);
      ticks.lineTo(across(times[1], x, area), bottom - HEIGHT / 2.0);
    }
    g.setPaint(colour);
    g.setStroke(new BasicStroke(bar ? 1.3f : 0.7f));
    g.draw(ticks);
  }

  private static double across(double time, ValueAxis x, Rectangle2D area) {
    return x.valueToJava2D(x.getRange().constrain(time), area, RectangleEdge.BOTTOM);
  }
}
