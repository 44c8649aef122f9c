package org.virotrace.engine.posterior;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.run.Interval;

/** Intervals for the figures of a course, from courses drawn from the posterior. */
public final class SummaryIntervals {
  private static final int PAIRS = 200;
  private static final double TAIL = 0.025;

  private SummaryIntervals() {}

  /**
   * By name; of two figures with one name the first counts. A figure that is undefined in more than
   * a tail's worth of the draws has none.
   */
  public static Map<String, Interval> of(
      Posterior posterior, Function<Course, List<Quantity>> summary) {
    Map<String, double[]> draws = new HashMap<>();
    int[] drawn = {0};
    posterior.draw(
        PAIRS,
        course -> {
          List<Quantity> figures = summary.apply(course);
          // Backwards, so that the first of a name is written last.
          for (int i = figures.size() - 1; i >= 0; i--) {
            draws.computeIfAbsent(figures.get(i).name(), name -> undefined())[drawn[0]] =
                figures.get(i).value();
          }
          drawn[0]++;
        });
    Map<String, Interval> intervals = new HashMap<>();
    draws.forEach(
        (name, values) -> {
          double[] sorted = Arrays.stream(values).filter(Double::isFinite).toArray();
          Arrays.sort(sorted);
          if (sorted.length >= (1 - TAIL) * values.length) {
            int tail = (int) (TAIL * sorted.length);
            intervals.put(name, new Interval(sorted[tail], sorted[sorted.length - 1 - tail]));
          }
        });
    return intervals;
  }

  private static double[] undefined() {
    double[] values = new double[2 * PAIRS];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
