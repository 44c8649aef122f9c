package org.virotrace.engine.formulation;

/** The arithmetic of 95% intervals in log10. */
public final class Normal {
  /** The half-width of a 95% interval, in standard deviations. */
  public static final double Z95 = 1.959963984540054;

  private Normal() {}

  /** The value times a power of ten, kept finite. */
  public static double scaled(double value, double decades) {
    return Math.min(Double.MAX_VALUE, value * Math.pow(10, Math.min(300, decades)));
  }
}
