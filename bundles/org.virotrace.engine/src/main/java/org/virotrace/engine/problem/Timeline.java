package org.virotrace.engine.problem;

import java.util.TreeMap;
import org.virotrace.api.Doubles;

/**
 * A problem's time axis. The numerics count days from the start, rounded so that a shift of all
 * days changes nothing; results go back to the data's axis.
 */
public final class Timeline {
  private static final double TICKS_A_DAY = 1e9;

  /** Short series are reported more than once a day, so that their plots are smooth. */
  private static final int FEWEST_REPORTS = 48;

  private final double origin;
  private final double span;

  /** From the reported times after the start to the same on the data's axis. */
  private final TreeMap<Double, Double> reported = new TreeMap<>();

  /** From the origin to the last of the given times, which are all reported, as are whole days. */
  public Timeline(double origin, double[] times) {
    this.origin = origin;
    reported.put(0.0, origin);
    for (double time : times) {
      reported.putIfAbsent(relative(time), time);
    }
    span = reported.lastKey();
    double step = 1;
    while (span / step < FEWEST_REPORTS) {
      step /= 2;
    }
    for (long i = (long) Math.ceil(origin / step); relative(i * step) < span; i++) {
      reported.putIfAbsent(relative(i * step), i * step);
    }
  }

  /** Rounds away what arithmetic may add to a time. */
  public static double snap(double time) {
    return Math.rint(time * TICKS_A_DAY) / TICKS_A_DAY + 0.0;
  }

  public double origin() {
    return origin;
  }

  public double span() {
    return span;
  }

  public double relative(double day) {
    return snap(day - origin);
  }

  public double absolute(double time) {
    Double day = reported.get(time);
    return day == null ? snap(origin + time) : day;
  }

  /** The times at which results are reported, in days after the start. */
  public Doubles reportTimes() {
    return Doubles.of(reported.keySet().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Nodes a width apart. A last cell of under half the width joins the one before. */
  public Doubles uniformMesh(double width) {
    int cells = (int) Math.max(1, Math.round(span / width));
    return Doubles.generate(cells + 1, i -> i == cells ? span : snap(i * width));
  }
}
