package org.example.myoptimizer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.optimizer.Point;
import org.virotrace.api.optimizer.Problem;
import org.virotrace.api.solver.SolveException;

/** Steepest descent with backtracking: simple, and slow. One instance serves all runs at once. */
@Component(service = Optimizer.class)
public final class MyOptimizer implements Optimizer {
  private static final Setting TOLERANCE =
      Setting.number("my-optimizer.tolerance", "Tolerance", 1e-3, 0, 1)
          .withHelp("Stop once the gradient has fallen to this share of its first norm.");

  @Override
  public String id() {
    return "my-optimizer";
  }

  @Override
  public String description() {
    return "Steepest descent with backtracking";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TOLERANCE);
  }

  @Override
  public Minimum minimise(Problem problem, Settings settings) {
    Point point = problem.start();
    double goal = 0;
    double length = 1;
    for (int iteration = 0; iteration < problem.iterationLimit(); iteration++) {
      double gamma = problem.gamma(iteration);
      double[] gradient = problem.gradient(point.derivative(gamma), point.blocked(gamma));
      double norm = Math.sqrt(problem.inner(gradient, gradient));
      if (iteration == 0) {
        goal = settings.number(TOLERANCE) * norm;
      }
      if (norm <= goal) {
        return new Minimum(point, true, "the gradient is below the tolerance");
      }
      length *= 4;
      Optional<Point> next;
      while ((next = descend(problem, point, gradient, length / norm, gamma)).isEmpty()) {
        length /= 2;
        if (length < 1e-12) {
          return new Minimum(point, false, "no step lowers the objective");
        }
      }
      point = next.get();
      problem.accept(point);
    }
    return new Minimum(point, false, "the iteration limit was reached");
  }

  /** The point one step down the gradient, if it is enough of a gain (Armijo's rule). */
  private static Optional<Point> descend(
      Problem problem, Point from, double[] gradient, double step, double gamma) {
    double[] z = from.unknowns();
    double[] move = new double[z.length];
    Arrays.setAll(move, i -> z[i] - step * gradient[i]);
    try {
      Point to = problem.evaluate(move);
      double[] projected = to.unknowns();
      Arrays.setAll(move, i -> z[i] - projected[i]);
      double gain = from.objective(gamma) - to.objective(gamma);
      boolean enough = gain > 0 && gain >= 0.1 * problem.inner(gradient, move);
      return enough ? Optional.of(to) : Optional.empty();
    } catch (SolveException e) {
      return Optional.empty();
    }
  }
}
