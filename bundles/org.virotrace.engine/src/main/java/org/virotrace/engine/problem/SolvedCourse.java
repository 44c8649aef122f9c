package org.virotrace.engine.problem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Forcing;
import org.virotrace.engine.formulation.Timeline;

/** A solution at the reported times up to the last sample, as a model's summary sees it. */
public final class SolvedCourse implements Course {
  private final Solution solution;
  private final Doubles times;
  private final Doubles days;
  private final DoubleUnaryOperator control;
  private final double[][] log10s;

  public SolvedCourse(Solution solution) {
    this.solution = solution;
    Timeline timeline = solution.problem().formulation().timeline();
    // The figures of an infection, such as its peak and set point, are those of the untreated
    // course, if there is one.
    Doubles all = timeline.reportTimes();
    double end =
        solution.problem().formulation().forward().model().infection().isEmpty()
                || timeline.untreated() <= 0
            ? timeline.sampled()
            : Math.min(
                timeline.sampled(),
                Math.max(timeline.untreated(), all.get(Math.min(2, all.size() - 1))));
    times = Doubles.of(all.stream().filter(time -> time <= end).toArray());
    days = times.map(timeline::absolute);
    control = solution.control().function();
    log10s = new double[times.size()][];
    for (int k = 0; k < log10s.length; k++) {
      double[] observed = solution.observedAt(times.get(k));
      Arrays.setAll(observed, i -> Math.log10(observed[i]));
      log10s[k] = observed;
    }
  }

  public double relativeTime(int index) {
    return times.get(index);
  }

  @Override
  public int size() {
    return times.size();
  }

  @Override
  public double time(int index) {
    return days.get(index);
  }

  @Override
  public double state(int state, int index) {
    return solution.stateAt(times.get(index))[state];
  }

  @Override
  public double log10(int observable, int index) {
    return log10s[index][observable];
  }

  @Override
  public double control(int index) {
    return control.applyAsDouble(times.get(index));
  }

  @Override
  public double constant(int constant, int index) {
    double[] constants = solution.constants();
    Forcing.Schedule schedule = solution.problem().formulation().forward().schedule();
    if (schedule != null) {
      schedule.vary(times.get(index), constants);
    }
    return constants[constant];
  }
}
