package org.virotrace.optimizer;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Purpose;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.optimizer.NewtonStep;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.optimizer.Point;
import org.virotrace.api.optimizer.Problem;
import org.virotrace.api.solver.SolveException;

/**
 * Gauss-Newton with a line search, and Levenberg-Marquardt damping when steps must be cut short.
 */
@Component
public final class GaussNewton implements Optimizer {
  private static final double MAX_DAMPING = 1e12;
  private static final int HALVINGS = 4;

  /**
   * When no step helps, a promise this much over the tolerance is put down to the solver's error.
   */
  private static final double SLACK = 100;

  private static final Setting TOLERANCE =
      Setting.number("gauss-newton.tolerance", "Decrease tolerance", 1e-5, 0, 1)
          .withDefaultFor(Purpose.PATIENT, "1e-4")
          .withDefaultFor(Purpose.SEARCH, "1e-3")
          .withHelp("Stop when a full step promises less than this share of the objective.");

  private record Taken(Point point, double fraction, double agreement) {}

  @Override
  public String id() {
    return "gauss-newton";
  }

  @Override
  public String description() {
    return "Gauss-Newton by a Riccati sweep, linear in the number of cells";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TOLERANCE);
  }

  @Override
  public Minimum minimise(Problem problem, Settings settings) {
    double tolerance = settings.number(TOLERANCE);
    Point point = problem.start();
    // In units of gamma, so that 1 doubles the penalty's curvature.
    double damping = 0;
    int m = 0;
    while (true) {
      double gamma = problem.gamma(m);
      double enough = tolerance * point.objective(gamma) + 1e-18;
      NewtonStep step = point.gaussNewton(gamma, damping * gamma);
      // Damping alone can make the promise small, so the undamped one decides.
      if (step.predictedDecrease() <= enough && (damping == 0 || promise(point, gamma) <= enough)) {
        return new Minimum(point, true, "a further step promises too little");
      }
      if (m >= problem.iterationLimit()) {
        return new Minimum(point, false, "the iteration limit was reached");
      }
      Optional<Taken> taken = search(point, gamma, step);
      if (taken.isEmpty()) {
        if (damping > MAX_DAMPING || step.predictedDecrease() <= enough) {
          return new Minimum(
              point, promise(point, gamma) <= SLACK * enough, "no step lowers the objective");
        }
        damping = Math.max(1, 10 * damping);
        continue;
      }
      damping = adapt(damping, taken.get());
      point = taken.get().point();
      problem.accept(point);
      m++;
    }
  }

  private static double promise(Point point, double gamma) {
    return point.gaussNewton(gamma, 0).predictedDecrease();
  }

  private static double adapt(double damping, Taken taken) {
    if (taken.fraction() < 0.5) {
      return Math.max(0.5, 3 * damping);
    }
    if (taken.fraction() == 1 && taken.agreement() > 0.5) {
      return damping < 0.1 ? 0 : damping / 4;
    }
    return damping;
  }

  private static Optional<Taken> search(Point from, double gamma, NewtonStep step) {
    for (int halving = 0; halving <= HALVINGS; halving++) {
      double fraction = Math.scalb(1.0, -halving);
      double promised = step.predictedDecrease() * fraction * (2 - fraction);
      Optional<Taken> taken =
          take(step, fraction)
              .map(
                  to ->
                      new Taken(
                          to, fraction, (from.objective(gamma) - to.objective(gamma)) / promised))
              .filter(candidate -> candidate.agreement() > 0.2);
      if (taken.isPresent()) {
        return taken;
      }
    }
    return Optional.empty();
  }

  private static Optional<Point> take(NewtonStep step, double fraction) {
    try {
      return Optional.of(step.take(fraction));
    } catch (SolveException tooFar) {
      return Optional.empty();
    }
  }
}
