package org.virotrace.api;

/** Points joined by straight lines, and level beyond the first and the last. */
public record Curve(Doubles time, Doubles values) {
  public Curve {
    if (time.size() == 0 || time.size() != values.size() || !time.isIncreasing()) {
      throw new IllegalArgumentException("A curve needs increasing times, each with one value.");
    }
  }

  /** The same value at all times. */
  public static Curve constant(double value) {
    return new Curve(Doubles.of(0), Doubles.of(value));
  }

  public double at(double t) {
    int i = time.floorIndex(t);
    if (i < 0 || i == time.size() - 1) {
      return values.get(Math.max(i, 0));
    }
    double share = (t - time.get(i)) / (time.get(i + 1) - time.get(i));
    return values.get(i) + share * (values.get(i + 1) - values.get(i));
  }
}
