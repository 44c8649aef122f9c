package org.virotrace.engine.loop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.model.Observable;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.run.ErrorEstimates;
import org.virotrace.api.run.Iteration;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Trajectory;
import org.virotrace.api.run.Work;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.setup.Study;

/** Measures a solution, and writes it down as a level. */
final class LevelRecorder {
  /** For the error against a known control. */
  private static final int POINTS_A_DAY = 32;

  private final Study study;
  private final List<Observable> observables;

  LevelRecorder(Study study) {
    this.study = study;
    observables = study.formulation().symbols().observables();
  }

  Level describe(
      Solution solution,
      List<Iteration> iterations,
      String stop,
      @Nullable ErrorEstimates estimates,
      Work work) {
    Steps control = solution.control();
    Map<String, Doubles> residuals = residuals(solution);
    Doubles second = observables.size() > 1 ? residuals.get(observables.get(1).name()) : null;
    Curve truth = study.truth();
    return new Level(
        new Steps(control.mesh().map(study.formulation().timeline()::absolute), control.values()),
        trajectory(solution),
        solution.objective(solution.problem().history().gamma()),
        norm(Objects.requireNonNull(residuals.get(observables.get(0).name()))),
        second == null ? null : Double.valueOf(norm(second)),
        solution.rms(),
        residuals,
        iterations,
        stop,
        estimates,
        null,
        truth == null ? null : Double.valueOf(relativeError(control, truth)),
        work);
  }

  static Trajectory trajectory(Solution solution) {
    Formulation formulation = solution.problem().formulation();
    Doubles times = formulation.timeline().reportTimes();
    double[][] rows = times.stream().mapToObj(solution::observedAt).toArray(double[][]::new);
    return table(
        times.map(formulation.timeline()::absolute),
        formulation.symbols().observables().stream().map(Observable::name).toList(),
        rows);
  }

  /** A trajectory from one row of values for each time. */
  static Trajectory table(Doubles times, List<String> names, double[][] rows) {
    Map<String, Doubles> series = new LinkedHashMap<>();
    for (String name : names) {
      int column = series.size();
      series.put(name, Doubles.generate(rows.length, k -> rows[k][column]));
    }
    return new Trajectory(times, series);
  }

  /** The paper's R1 and R2: the misfit at each node over the number of nodes. */
  private Map<String, Doubles> residuals(Solution solution) {
    Doubles mesh = solution.problem().mesh();
    Map<String, Doubles> residuals = new LinkedHashMap<>();
    for (int i = 0; i < observables.size(); i++) {
      int observable = i;
      study
          .data()
          .interpolated(i)
          .ifPresent(
              data ->
                  residuals.put(
                      observables.get(observable).name(),
                      mesh.map(
                          time -> {
                            double model = solution.observedAt(time)[observable];
                            boolean comparable =
                                time >= data.time().get(0)
                                    && time <= data.time().last()
                                    && model > 0;
                            return comparable
                                ? Math.abs(Math.log10(model) - data.at(time)) / mesh.size()
                                : 0;
                          })));
    }
    return residuals;
  }

  private static double norm(Doubles values) {
    return Math.sqrt(values.stream().map(value -> value * value).sum());
  }

  /** The right-hand sides of the three theorems, with C_I = 1. */
  ErrorEstimates estimates(MeshSolution solution, double observedLipschitz) {
    Steps control = solution.control();
    double residual = 0;
    double derivative = 0;
    double scaled = 0;
    double jumps = 0;
    for (int cell = 0; cell < control.cells(); cell++) {
      double width = control.width(cell);
      double value = control.values().get(cell);
      double norm = solution.residualNorm(cell);
      residual += norm * norm;
      derivative +=
          Math.pow(
              norm
                  / study
                      .formulation()
                      .prior()
                      .dualScale(control.mesh().get(cell), control.mesh().get(cell + 1)),
              2);
      scaled += width * Math.pow(width * value, 2);
      jumps += Math.sqrt(width) * Math.abs(value - control.values().get(Math.max(0, cell - 1)));
    }
    double interpolation = Math.sqrt(scaled) + jumps;
    // The penalty alone bends the objective by gamma.
    double lipschitz = Math.max(observedLipschitz, solution.gamma());
    return new ErrorEstimates(
        Math.sqrt(derivative) * interpolation,
        lipschitz / solution.gamma() * interpolation,
        Math.sqrt(residual) / solution.gamma(),
        lipschitz);
  }

  /** By the midpoint rule in each cell; the absolute error if the truth is zero. */
  private static double relativeError(Steps control, Curve truth) {
    double error = 0;
    double size = 0;
    for (int cell = 0; cell < control.cells(); cell++) {
      int points = (int) Math.max(8, Math.ceil(control.width(cell) * POINTS_A_DAY));
      double step = control.width(cell) / points;
      for (int i = 0; i < points; i++) {
        double exact = truth.at(control.mesh().get(cell) + (i + 0.5) * step);
        error += step * Math.pow(control.values().get(cell) - exact, 2);
        size += step * exact * exact;
      }
    }
    return Math.sqrt(size > 0 ? error / size : error);
  }
}
