package org.virotrace.charts.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.virotrace.api.Doubles;
import org.virotrace.charts.panel.Series.Mark;
import org.virotrace.results.RunText;

/**
 * Turns a panel into a JFreeChart. Dataset 0 holds the lines and points, dataset 1 the bands, and
 * dataset 2 what has an axis of its own.
 */
final class ChartMaker {
  /** The same in all charts, so that those above each other line up. */
  private static final int Y_AXIS_WIDTH = 70;

  private static final float BAND_OPACITY = 0.2f;
  private static final float STRETCH_OPACITY = 0.13f;
  private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);
  private static final Shape SMALL_DOT = new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4);

  private final Panel panel;
  private final Style style;
  private final DefaultXYDataset lines = new DefaultXYDataset();
  private final XYLineAndShapeRenderer lineRenderer = new XYLineAndShapeRenderer();
  private final YIntervalSeriesCollection bands = new YIntervalSeriesCollection();
  private final DeviationRenderer bandRenderer = new DeviationRenderer(false, false);
  private final LegendItemCollection legend = new LegendItemCollection();
  private final List<String> names = new ArrayList<>();

  ChartMaker(Panel panel, Style style) {
    this.panel = panel;
    this.style = style;
  }

  JFreeChart chart() {
    XYPlot plot = new XYPlot();
    for (Series series : panel.series()) {
      switch (series.mark()) {
        case BAND -> addBand(series);
        case BESIDE -> addBeside(plot, series);
        case RUG, DAY_RANGE -> plot.addAnnotation(new Rug(series, colour(series)));
        case DAY -> plot.addDomainMarker(day(series), Layer.BACKGROUND);
        case STRETCH -> plot.addDomainMarker(stretch(series), Layer.BACKGROUND);
        default -> addLine(series);
      }
      if (series.listed() || isNamedInLegend(series)) {
        legend.add(legendItem(series));
      }
    }
    lineRenderer.setDrawSeriesLineAsPath(true);
    lineRenderer.setUseFillPaint(true);
    // The numbers come first, since Swing renders a tip that starts with <html>.
    List<String> tips = List.copyOf(names);
    lineRenderer.setDefaultToolTipGenerator(
        (data, series, item) ->
            RunText.number(data.getXValue(series, item), 4)
                + ", "
                + RunText.number(data.getYValue(series, item), 4)
                + "  "
                + tips.get(series));
    bandRenderer.setAlpha(BAND_OPACITY);
    bandRenderer.setDefaultCreateEntities(false);
    plot.setDomainAxis(Axes.of(panel.x(), style));
    plot.setRangeAxis(Axes.of(panel.y(), style));
    plot.setDataset(0, lines);
    plot.setRenderer(0, lineRenderer);
    plot.setDataset(1, bands);
    plot.setRenderer(1, bandRenderer);
    dress(plot);
    return frame(plot);
  }

  private void dress(XYPlot plot) {
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setFixedLegendItems(legend);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(style.grid());
    plot.setRangeGridlinePaint(style.grid());
    plot.setDomainGridlineStroke(new BasicStroke(0.8f));
    plot.setRangeGridlineStroke(new BasicStroke(0.8f));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(4, 4, 2, 14));
    plot.setDomainPannable(true);
    plot.setRangePannable(true);
    plot.setNoDataMessage("This run has no such values.");
    plot.setNoDataMessageFont(Style.font(Font.PLAIN, 12));
    plot.setNoDataMessagePaint(style.muted());
    AxisSpace space = new AxisSpace();
    space.setLeft(Y_AXIS_WIDTH);
    space.setRight(plot.getRangeAxisCount() > 1 ? Panel.SECOND_AXIS_WIDTH : 0);
    plot.setFixedRangeAxisSpace(space);
    if (panel.series().isEmpty()) {
      plot.getDomainAxis().setVisible(false);
      plot.getRangeAxis().setVisible(false);
      plot.setDomainGridlinesVisible(false);
      plot.setRangeGridlinesVisible(false);
    }
  }

  private JFreeChart frame(XYPlot plot) {
    JFreeChart chart = new JFreeChart(null, Style.font(Font.BOLD, 13), plot, false);
    chart.setBackgroundPaint(style.ground());
    TextTitle title = new TextTitle(RunText.printable(panel.title()), Style.font(Font.BOLD, 13));
    title.setPaint(style.ink());
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(6, Y_AXIS_WIDTH + 4, 0, 4);
    chart.setTitle(title);
    LegendTitle key = new LegendTitle(plot);
    key.setPosition(RectangleEdge.TOP);
    key.setHorizontalAlignment(HorizontalAlignment.LEFT);
    key.setPadding(0, Y_AXIS_WIDTH + 2, 0, 4);
    key.setItemFont(Style.font(Font.PLAIN, 11));
    key.setItemPaint(style.ink());
    key.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    chart.addLegend(key);
    return chart;
  }

  private void addLine(Series series) {
    int index = names.size();
    names.add(RunText.printable(series.name()));
    boolean log = panel.y().isLogarithmic();
    Doubles y = series.y().map(value -> log && value <= 0 ? Double.NaN : value);
    lines.addSeries(index, new double[][] {series.x().toArray(), y.toArray()});
    lineRenderer.setSeriesPaint(index, colour(series), false);
    lineRenderer.setSeriesFillPaint(index, fill(series), false);
    lineRenderer.setSeriesStroke(index, stroke(series.mark()), false);
    lineRenderer.setSeriesShape(index, shape(series.mark()), false);
    lineRenderer.setSeriesLinesVisible(index, series.joined());
    lineRenderer.setSeriesShapesVisible(index, hasShape(series));
  }

  private void addBeside(XYPlot plot, Series series) {
    DefaultXYDataset values = new DefaultXYDataset();
    values.addSeries(0, new double[][] {series.x().toArray(), series.y().toArray()});
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesPaint(0, colour(series));
    renderer.setSeriesStroke(0, stroke(Mark.DASHED));
    renderer.setSeriesShape(0, shape(series.mark()));
    plot.setRangeAxis(
        1,
        Axes.of(
            Scale.of(series.name().replaceFirst("\\s*[(\\[].*", ""), Scale.Kind.AUTO)
                .including(series.y().stream()),
            style));
    plot.setDataset(2, values);
    plot.setRenderer(2, renderer);
    plot.mapDatasetToRangeAxis(2, 1);
  }

  private void addBand(Series series) {
    int index = bands.getSeriesCount();
    YIntervalSeries band = new YIntervalSeries(index, false, true);
    // Edges far off the axis are pulled in, so that no coordinate overflows.
    Range range = panel.y().range();
    boolean log = panel.y().isLogarithmic();
    double floor =
        log ? range.getLowerBound() / 1e6 : range.getLowerBound() - 20 * range.getLength();
    double ceiling = range.getUpperBound() + (log ? 1e6 : 20) * range.getLength();
    for (int i = 0; i < series.x().size(); i++) {
      double lower = Math.max(series.y().get(i), floor);
      band.add(
          series.x().get(i),
          lower,
          lower,
          Math.max(lower, Math.min(series.upper().get(i), ceiling)));
    }
    bands.addSeries(band);
    bandRenderer.setSeriesFillPaint(index, style.colour(series.hue()), false);
  }

  private Marker day(Series series) {
    Marker line = new ValueMarker(series.x().get(0), colour(series), stroke(Mark.DAY));
    // Above the bar of its interval.
    line.setLabelOffset(new RectangleInsets(0, 0, 9, 8));
    line.setLabelOffsetType(LengthAdjustmentType.EXPAND);
    return labelled(line, series, RectangleAnchor.BOTTOM_RIGHT, TextAnchor.BOTTOM_LEFT);
  }

  private Marker stretch(Series series) {
    Marker shade = new IntervalMarker(series.x().get(0), series.x().last(), colour(series));
    shade.setOutlinePaint(null);
    shade.setLabelOffsetType(LengthAdjustmentType.CONTRACT);
    return labelled(shade, series, RectangleAnchor.TOP_RIGHT, TextAnchor.TOP_RIGHT);
  }

  /** In the plot, since a low chart has no room for a legend. */
  private Marker labelled(Marker marker, Series series, RectangleAnchor place, TextAnchor corner) {
    marker.setAlpha(1);
    if (series.hue().equals(Hue.MUTED) && !isNamedInLegend(series)) {
      marker.setLabel(RunText.printable(series.name()));
      marker.setLabelFont(Style.font(Font.PLAIN, 11));
      marker.setLabelPaint(style.muted());
      marker.setLabelBackgroundColor(new Color(0, true));
      marker.setLabelAnchor(place);
      marker.setLabelTextAnchor(corner);
    }
    return marker;
  }

  /** In print a curve must not run through a name; but several days need theirs beside them. */
  private boolean isNamedInLegend(Series series) {
    return style == Style.PAPER
        && series.mark() == Mark.DAY
        && panel.series().stream().filter(one -> one.mark() == Mark.DAY).count() == 1;
  }

  private LegendItem legendItem(Series series) {
    Mark mark = series.mark();
    Color colour = colour(series);
    boolean band = mark == Mark.BAND || mark == Mark.STRETCH;
    boolean upright = mark == Mark.RUG || mark == Mark.DAY;
    boolean line = series.joined() && !band || upright;
    return new LegendItem(
        RunText.printable(series.name()),
        null,
        null,
        null,
        band || hasShape(series),
        shape(mark),
        true,
        fill(series),
        !band,
        colour,
        new BasicStroke(1),
        line,
        upright ? new Line2D.Double(0, -4, 0, 4) : new Line2D.Double(-8, 0, 8, 0),
        stroke(mark),
        colour);
  }

  private Color colour(Series series) {
    Color solid = style.colour(series.hue());
    float opacity =
        switch (series.mark()) {
          case BAND -> BAND_OPACITY;
          case STRETCH -> STRETCH_OPACITY;
          case FAINT -> faint();
          default -> 1;
        };
    return new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), Math.round(255 * opacity));
  }

  /** The more curves there are, the fainter each is, so that their density shows. */
  private float faint() {
    double share = Math.max(0.08, Math.min(0.45, 3 / Math.sqrt(panel.series().size())));
    // On a dark ground, a thin line needs more of its colour to be seen.
    return (float) (style == Style.DARK ? 1.7 * share : share);
  }

  private Color fill(Series series) {
    boolean open = List.of(Mark.OPEN_POINTS, Mark.BELOW, Mark.ABOVE).contains(series.mark());
    return open ? style.ground() : colour(series);
  }

  private static boolean hasShape(Series series) {
    return series.mark().ordinal() >= Mark.JOINED_POINTS.ordinal() && !series.mark().isGuide();
  }

  private static Shape shape(Mark mark) {
    return switch (mark) {
      case BELOW -> triangle(1);
      case ABOVE -> triangle(-1);
      case JOINED_POINTS, SMALL_POINTS -> SMALL_DOT;
      case JOINED_SQUARES, BESIDE -> new Rectangle2D.Double(-2.8, -2.8, 5.6, 5.6);
      case JOINED_DIAMONDS -> new Polygon(new int[] {-4, 0, 4, 0}, new int[] {0, -4, 0, 4}, 4);
      case BAND, STRETCH -> new Rectangle2D.Double(-7, -4, 14, 8);
      default -> DOT;
    };
  }

  private static Shape triangle(int down) {
    Path2D path = new Path2D.Double();
    path.moveTo(-4, -3 * down);
    path.lineTo(4, -3 * down);
    path.lineTo(0, 4 * down);
    path.closePath();
    return path;
  }

  private static Stroke stroke(Mark mark) {
    return switch (mark) {
      case DASHED -> dashed(1.2f, 5, 3);
      case DAY -> dashed(1.1f, 3, 2);
      case DOTTED -> dashed(1.5f, 1.5f, 2.5f);
      case BOLD -> solid(3);
      case FAINT, RUG -> solid(1.1f);
      default -> solid(1.6f);
    };
  }

  private static Stroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  private static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }
}
