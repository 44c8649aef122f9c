package org.virotrace.charts.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.virotrace.results.RunText;

/** JFreeChart's axes, with the ticks of {@link Ticks} and a scale's range as their auto range. */
final class Axes {
  static {
    // JFreeChart's workaround draws rotated labels as outlines, which an SVG editor cannot retype.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Axes() {}

  static ValueAxis of(Scale scale, Style style) {
    ValueAxis axis = scale.isLogarithmic() ? new Logarithmic(scale) : new Linear(scale);
    axis.setLabel(RunText.printable(scale.label()));
    axis.setLabelFont(Style.font(Font.PLAIN, 12));
    axis.setLabelPaint(style.ink());
    axis.setLabelInsets(new RectangleInsets(2, 2, 2, 2));
    axis.setTickLabelFont(Style.font(Font.PLAIN, 11));
    axis.setTickLabelPaint(style.ink());
    axis.setAxisLinePaint(style.muted());
    axis.setTickMarkPaint(style.muted());
    axis.setTickMarkOutsideLength(3);
    axis.setRange(scale.range(), false, false);
    return axis;
  }

  private static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final @Nullable Range home;
    private final boolean whole;

    Linear(Scale scale) {
      home = scale.range();
      whole = scale.kind() == Scale.Kind.COUNT;
    }

    @Override
    protected void autoAdjustRange() {
      // Null while the superclass is being constructed.
      if (home != null) {
        setRange(home, false, false);
      }
    }

    @Override
    @SuppressWarnings("null")
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return Ticks.of(getRange(), false, whole, area, edge);
    }
  }

  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    private final @Nullable Range home;

    Logarithmic(Scale scale) {
      home = scale.range();
    }

    @Override
    protected void autoAdjustRange() {
      if (home != null) {
        setRange(home, false, false);
      }
    }

    @Override
    @SuppressWarnings("null")
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return Ticks.of(getRange(), true, false, area, edge);
    }
  }
}
