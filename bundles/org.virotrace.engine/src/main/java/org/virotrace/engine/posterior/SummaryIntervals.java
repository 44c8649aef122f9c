package org.virotrace.engine.posterior;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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
    Map<String, DoubleStream.Builder> draws = new HashMap<>();
    Set<String> seen = new HashSet<>();
    posterior.draw(
        PAIRS,
        course -> {
          seen.clear();
          for (Quantity quantity : summary.apply(course)) {
            if (seen.add(quantity.name())) {
              draws
                  .computeIfAbsent(quantity.name(), name -> DoubleStream.builder())
                  .add(quantity.value());
            }
          }
        });
    Map<String, Interval> intervals = new HashMap<>();
    draws.forEach(
        (name, values) -> {
          double[] sorted = values.build().filter(Double::isFinite).sorted().toArray();
          if (sorted.length >= (1 - TAIL) * 2 * PAIRS) {
            int tail = (int) (TAIL * sorted.length);
            intervals.put(name, new Interval(sorted[tail], sorted[sorted.length - 1 - tail]));
          }
        });
    return intervals;
  }
}
