package org.virotrace.api.run;

import java.util.List;

/**
 * Each measured value of the main observable between its first and last visit, predicted by a whole
 * new fit without that visit's values. Errors are root mean squares in log10.
 *
 * @param rms of the model with a control that varies in time
 * @param constantRms of the model with a constant control
 * @param linearRms of a straight line between the neighbouring samples
 * @param coverage the share of the values that lie in their predictive interval
 */
public record CrossValidation(
    String observable,
    double rms,
    double constantRms,
    double linearRms,
    double coverage,
    List<LeftOut> samples) {
  public CrossValidation {
    samples = List.copyOf(samples);
  }

  /**
   * One value and its three predictions, not in logs.
   *
   * @param interval round {@code predicted}, with measurement noise
   */
  public record LeftOut(
      double time,
      double value,
      double predicted,
      Interval interval,
      double constant,
      double linear) {}
}
