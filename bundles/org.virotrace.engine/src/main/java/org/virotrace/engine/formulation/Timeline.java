package org.virotrace.engine.formulation;

import java.util.Map;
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
  private final double[] given;
  private final Doubles reportTimes;

  /** The same on the data's axis. */
  private final Doubles reportDays;

  /** From the origin to the last of the given days, which are all reported, as are whole days. */
  public Timeline(double origin, double[] days) {
    this(origin, days.clone(), true);
  }

  private Timeline(double origin, double[] days, boolean dense) {
    this.origin = origin;
    given = days;
    TreeMap<Double, Double> reported = new TreeMap<>(Map.of(0.0, origin));
    for (double day : days) {
      reported.putIfAbsent(relative(day), day);
    }
    double span = reported.lastKey();
    double step = 1;
    while (span / step < FEWEST_REPORTS) {
      step /= 2;
    }
    for (long i = (long) Math.ceil(origin / step); dense && relative(i * step) < span; i++) {
      reported.putIfAbsent(relative(i * step), i * step);
    }
    reportTimes = Doubles.of(reported.keySet().stream().mapToDouble(Double::doubleValue).toArray());
    reportDays = Doubles.of(reported.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The same axis, reporting only the days that it was given. */
  public Timeline sparse() {
    return new Timeline(origin, given, false);
  }

  /** Rounds away what arithmetic may add to a time. */
  public static double snap(double time) {
    return Math.rint(time * TICKS_A_DAY) / TICKS_A_DAY + 0.0;
  }

  public double origin() {
    return origin;
  }

  public double span() {
    return reportTimes.last();
  }

  public double relative(double day) {
    return snap(day - origin);
  }

  public double absolute(double time) {
    int index = reportTimes.floorIndex(time);
    return index >= 0 && reportTimes.get(index) == time
        ? reportDays.get(index)
        : snap(origin + time);
  }

  /** The times at which results are reported, in days after the start. */
  public Doubles reportTimes() {
    return reportTimes;
  }

  /** Nodes a width apart. A last cell of under half the width joins the one before. */
  public Doubles uniformMesh(double width) {
    double span = span();
    int cells = (int) Math.max(1, Math.round(span / width));
    return Doubles.generate(cells + 1, i -> i == cells ? span : snap(i * width));
  }
}
