package org.virotrace.engine.posterior;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Interval;
import org.virotrace.engine.loop.RunAssembly;
import org.virotrace.engine.problem.Solution;

/** Intervals for a model's figures, from courses drawn from the posterior. */
public final class SummaryIntervals {
  private static final int PAIRS = 200;
  private static final double TAIL = 0.025;

  private SummaryIntervals() {}

  public static List<Estimate> of(Solution solution, Posterior posterior) {
    List<Estimate> figures = RunAssembly.summary(solution);
    if (figures.isEmpty()) {
      return figures;
    }
    Model model = solution.problem().formulation().forward().model();
    Map<String, DoubleStream.Builder> draws = new HashMap<>();
    posterior.draw(
        PAIRS,
        course -> {
          for (Quantity quantity : model.summarise(course)) {
            draws
                .computeIfAbsent(quantity.name(), name -> DoubleStream.builder())
                .add(quantity.value());
          }
        });
    return figures.stream()
        .map(
            figure ->
                bounded(figure, draws.getOrDefault(figure.name(), DoubleStream.builder()).build()))
        .toList();
  }

  /** A figure that is undefined in more than a tail's worth of the draws gets no interval. */
  private static Estimate bounded(Estimate figure, DoubleStream draws) {
    double[] sorted = draws.filter(Double::isFinite).sorted().toArray();
    if (sorted.length < (1 - TAIL) * 2 * PAIRS) {
      return figure;
    }
    int tail = (int) (TAIL * sorted.length);
    // An extreme over time is more extreme in rough draws than in the smooth fit, which stays
    // inside.
    Interval interval =
        new Interval(
            Math.min(figure.value(), sorted[tail]),
            Math.max(figure.value(), sorted[sorted.length - 1 - tail]));
    return new Estimate(figure.name(), figure.label(), figure.unit(), figure.value(), interval);
  }
}
