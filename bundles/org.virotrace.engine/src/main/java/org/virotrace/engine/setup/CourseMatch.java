package org.virotrace.engine.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Interval;
import org.virotrace.engine.formulation.CourseFilter;
import org.virotrace.engine.formulation.CourseLaw;
import org.virotrace.engine.formulation.Timeline;

/**
 * What the course prior alone, with no equations, makes of the first observable's samples: how long
 * before the first positive one the infection was, and how far the course must be stretched and
 * widened to hold them. Given these three the prior is Gaussian, so their posterior is summed over
 * a grid, and no rival timing is overlooked. Each is its posterior's geometric mean.
 *
 * @param delays the delay's 95% interval, in days
 * @param logAveraging what turns the likelihood at these three into its average over their priors
 */
record CourseMatch(
    double delay, Interval delays, double stretch, double width, double logAveraging) {
  /** The search does not go on past a log posterior that is this far below the best. */
  private static final double NEGLIGIBLE = 5;

  /**
   * Samples in order of time, against a law whose time begins one delay before the onset.
   *
   * @param laws by their stretch
   */
  record Likelihood(
      DoubleFunction<CourseLaw> laws, List<Sample> samples, double onset, double noise) {
    double at(CourseLaw law, double delay, double width) {
      CourseFilter filter = new CourseFilter(law, width);
      double sum = 0;
      for (Sample sample : samples) {
        double time = Timeline.snap(sample.time() - onset) + delay;
        if (time >= law.begin()) {
          sum += filter.observe(time, Math.log10(sample.value()), sample.censoring(), noise);
        }
      }
      return sum;
    }
  }

  /** The log posterior at each delay, for one stretch and width; the mass is that of their sum. */
  private record Row(int stretch, int width, Doubles logs, double mass) {}

  static CourseMatch of(Likelihood likelihood, Trials delays, Trials stretches, Trials widths) {
    List<Row> rows = new ArrayList<>();
    double best = Double.NEGATIVE_INFINITY;
    // Outwards from the usual course, for as long as there is weight to be found.
    for (int width = 0; width < widths.size(); width++) {
      double bestHere = Double.NEGATIVE_INFINITY;
      for (int side = -1; side <= 1; side += 2) {
        double before = Double.NEGATIVE_INFINITY;
        for (int i = stretches.size() / 2 + Math.max(0, side);
            i >= 0 && i < stretches.size();
            i += side) {
          Row row = row(likelihood, delays, stretches, i, widths, width);
          rows.add(row);
          bestHere = Math.max(bestHere, row.mass);
          best = Math.max(best, row.mass);
          if (row.mass < best - NEGLIGIBLE && (row.mass < before || side > 0)) {
            break;
          }
          before = row.mass;
        }
      }
      if (bestHere < best - NEGLIGIBLE) {
        break;
      }
    }
    double total = Trials.logSum(Doubles.generate(rows.size(), k -> rows.get(k).mass));
    double[] byDelay = new double[delays.size()];
    double[] byStretch = new double[stretches.size()];
    double[] byWidth = new double[widths.size()];
    for (Row row : rows) {
      byStretch[row.stretch] += Math.exp(row.mass - total);
      byWidth[row.width] += Math.exp(row.mass - total);
      Arrays.setAll(byDelay, i -> byDelay[i] + Math.exp(row.logs.get(i) - total));
    }
    double delay = delays.mean(byDelay);
    double stretch = stretches.mean(byStretch);
    double width = widths.mean(byWidth);
    return new CourseMatch(
        delay,
        delays.interval(byDelay),
        stretch,
        width,
        total - likelihood.at(likelihood.laws.apply(stretch), delay, width));
  }

  private static Row row(
      Likelihood likelihood,
      Trials delays,
      Trials stretches,
      int stretch,
      Trials widths,
      int width) {
    CourseLaw law = likelihood.laws.apply(stretches.value(stretch));
    double weight = stretches.logWeights().get(stretch) + widths.logWeights().get(width);
    Doubles logs =
        Doubles.generate(
            delays.size(),
            i ->
                weight
                    + delays.logWeights().get(i)
                    + likelihood.at(law, delays.value(i), widths.value(width)));
    return new Row(stretch, width, logs, Trials.logSum(logs));
  }
}
