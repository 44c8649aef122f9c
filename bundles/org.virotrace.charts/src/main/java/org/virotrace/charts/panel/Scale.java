package org.virotrace.charts.panel;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.data.Range;

/** An axis: its label, its kind and the values that it must show. Without any, min exceeds max. */
public record Scale(String label, Kind kind, double min, double max) {
  /** How values are spread along an axis. */
  public enum Kind {
    /** Days. */
    TIME,
    /** Linear, with whole numbers at the ticks. */
    COUNT,
    LINEAR,
    LOG,
    /** Logarithmic if the values are positive and span more than a factor of 30. */
    AUTO
  }

  public static final Scale TIME = of("Time (days)", Kind.TIME);

  public static Scale of(String label, Kind kind) {
    return new Scale(label, kind, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  public boolean isLogarithmic() {
    return kind == Kind.LOG || kind == Kind.AUTO && min > 0 && max > 30 * min;
  }

  public boolean isEmpty() {
    return min > max;
  }

  /** Widened to those of the values that it can show. */
  public Scale including(DoubleStream values) {
    DoubleSummaryStatistics found =
        values.filter(v -> Double.isFinite(v) && (v > 0 || kind != Kind.LOG)).summaryStatistics();
    return between(Math.min(min, found.getMin()), Math.max(max, found.getMax()));
  }

  public Scale including(Scale other) {
    return other.isEmpty() ? this : including(DoubleStream.of(other.min, other.max));
  }

  public Scale between(double lower, double upper) {
    return new Scale(label, kind, lower, upper);
  }

  /** Cut to the limits, unless nothing would be left. */
  public Scale within(double floor, double ceiling) {
    Scale cut = between(Math.max(min, floor), Math.min(max, ceiling));
    return cut.isEmpty() ? this : cut;
  }

  /** The values with a margin round them; never of length zero. */
  Range range() {
    if (isEmpty()) {
      return new Range(1, 10);
    }
    if (isLogarithmic()) {
      double margin =
          max < 1.05 * min ? 2 : Math.pow(10, 0.06 * (Math.log10(max) - Math.log10(min)));
      return new Range(
          Math.max(min / margin, Double.MIN_VALUE), Math.min(max * margin, Double.MAX_VALUE));
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    double margin = (max - min) * (kind == Kind.TIME ? 0.015 : 0.06);
    if (max - min <= 1e-6 * size) {
      margin = size == 0 || kind == Kind.COUNT ? 0.5 : 0.1 * size;
    }
    return new Range(min - margin, max + margin);
  }
}
