package org.virotrace.api.run;

import org.jspecify.annotations.Nullable;

/**
 * A figure of a run, with its interval where there is one. The value is the best fit's, and can lie
 * outside the interval.
 *
 * @param supported false if the samples that it needs are missing, or leave it open whether it
 *     exists
 */
public record Estimate(
    String name,
    String label,
    String unit,
    double value,
    @Nullable Interval interval,
    boolean supported) {
  /**
   * A supported figure.
   *
   * @deprecated it cannot say that a figure is not supported
   */
  @Deprecated(since = "1.1")
  public Estimate(
      String name, String label, String unit, double value, @Nullable Interval interval) {
    this(name, label, unit, value, interval, true);
  }
}
