package org.virotrace.charts.panel;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Round values for an axis, spelt the same in every locale, with true powers of ten. */
final class Ticks {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Ticks() {}

  static List<NumberTick> of(
      Range range, boolean log, boolean whole, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room = Math.max(2, across ? area.getWidth() / 48 : area.getHeight() / 22);
    TextAnchor anchor =
        across
            ? TextAnchor.TOP_CENTER
            : RectangleEdge.RIGHT.equals(edge) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    double decades =
        log ? Math.log10(range.getUpperBound()) - Math.log10(range.getLowerBound()) : 0;
    boolean crowded = decades >= 1.5 && 3 * decades > room;
    boolean powers = decades >= 2.3 || decades >= 2 && crowded;
    double[] values =
        decades < 0.8
            ? linear(range, log ? 0.8 * room : room, whole)
            : logarithmic(
                range,
                powers ? List.of(1) : crowded ? List.of(1, 3) : List.of(1, 2, 5),
                powers ? (int) Math.ceil(decades / room) : 1);
    // One notation for the whole axis: decimals while they are all short.
    boolean decimals =
        DoubleStream.of(values)
            .allMatch(v -> decimal(v).length() <= Math.max(6, scientific(v).length()));
    for (double value : values) {
      String text =
          powers
              ? "10" + raised(Math.round(Math.log10(value)))
              : decimals ? decimal(value) : scientific(value);
      ticks.add(new NumberTick(value, text.replace('-', '−'), anchor, TextAnchor.CENTER, 0));
    }
    return ticks;
  }

  private static double[] linear(Range range, double room, boolean whole) {
    double least = Math.max(range.getLength() / room, whole ? 1 : Double.MIN_NORMAL);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(f -> f * power)
            .filter(s -> s >= least)
            .min()
            .orElse(10 * power);
    double first = Math.ceil(range.getLowerBound() / step);
    double[] values =
        IntStream.rangeClosed(0, (int) room + 1)
            .mapToDouble(i -> (first + i) * step)
            .filter(range::contains)
            .toArray();
    // One tick alone gives no scale.
    return values.length < 2 && room < 6 ? linear(range, room + 1, whole) : values;
  }

  private static double[] logarithmic(Range range, List<Integer> multiples, int stride) {
    int first = (int) Math.floor(Math.log10(Math.max(range.getLowerBound(), Double.MIN_NORMAL)));
    int last = (int) Math.ceil(Math.log10(Math.min(range.getUpperBound(), Double.MAX_VALUE)));
    return IntStream.rangeClosed(first, last)
        .filter(exponent -> exponent % Math.max(stride, 1) == 0)
        .mapToDouble(exponent -> Math.pow(10, exponent))
        .flatMap(p -> multiples.stream().mapToDouble(factor -> factor * p))
        .filter(range::contains)
        .toArray();
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros();
  }

  private static String decimal(double value) {
    return rounded(value).toPlainString();
  }

  private static String scientific(double value) {
    BigDecimal number = rounded(value);
    int exponent = number.precision() - number.scale() - 1;
    String digits = number.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    return exponent == 0
        ? digits
        : ("1".equals(digits) ? "" : digits + "×") + "10" + raised(exponent);
  }

  private static String raised(long exponent) {
    StringBuilder text = new StringBuilder();
    for (char c : Long.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }
}
