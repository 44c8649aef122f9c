package org.virotrace.api.data;

/**
 * One measurement.
 *
 * @param time in days
 * @param observable the name of a model's observable, such as {@code V} or {@code CD4}
 * @param value positive and not in logs; for a censored sample, the limit
 */
public record Sample(double time, String observable, double value, Censoring censoring) {
  public Sample {
    if (!Double.isFinite(time) || !Double.isFinite(value) || value <= 0) {
      throw new IllegalArgumentException(
          "A sample needs a finite time and a positive value, not " + value + " at " + time + ".");
    }
    // Turns -0.0 into 0.0, so that equal days sort together.
    time += 0.0;
  }

  /** A sample that is not censored. */
  public Sample(double time, String observable, double value) {
    this(time, observable, value, Censoring.NONE);
  }

  public boolean censored() {
    return censoring != Censoring.NONE;
  }
}
