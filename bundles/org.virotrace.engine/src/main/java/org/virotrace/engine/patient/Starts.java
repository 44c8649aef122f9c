package org.virotrace.engine.patient;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.Parameters;
import org.virotrace.engine.problem.MeshProblem;

/** The fixed points from which a calibration starts. All have a flat control. */
final class Starts {
  /** The levels that are scanned lie this many prior spreads to either side of the centre. */
  private static final int SCAN = 3;

  private Starts() {}

  /**
   * First the flat control that fits best, which is seldom misled; then one above and one at the
   * prior's centre; then seeded points round the centre, in mirrored pairs.
   */
  static double[] point(MeshProblem problem, int index) {
    return switch (index) {
      case 0 -> shifted(problem, bestLevel(problem), () -> 0);
      case 1 -> shifted(problem, 1, () -> -0.25);
      case 2 -> shifted(problem, 0, () -> -0.1);
      default -> {
        SplittableRandom random = new SplittableRandom((index - 1) / 2);
        double sign = index % 2 == 1 ? 1 : -1;
        yield shifted(
            problem, sign * random.nextGaussian(), () -> sign * 0.7 * random.nextGaussian());
      }
    };
  }

  /** Walks downhill from the centre in half spreads, past a bump of one step. */
  private static double bestLevel(MeshProblem problem) {
    double best = 0;
    double lowest = objective(problem, 0);
    for (double step : new double[] {0.5, -0.5}) {
      for (double level = step;
          Math.abs(level) <= SCAN && Math.abs(level - best) <= 1;
          level += step) {
        double objective = objective(problem, level);
        if (objective < lowest) {
          lowest = objective;
          best = level;
        }
      }
    }
    return best;
  }

  private static double objective(MeshProblem problem, double level) {
    try {
      return problem.evaluate(shifted(problem, level, () -> 0)).objective(1);
    } catch (SolveException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** The priors' centres, with the control and each constant moved by so many of their spreads. */
  private static double[] shifted(MeshProblem problem, double control, DoubleSupplier constants) {
    double[] z = problem.guess();
    int cells = problem.mesh().size() - 1;
    double spread = ((ControlPrior.RandomWalk) problem.formulation().prior()).spread();
    Arrays.fill(z, 0, cells, z[0] + control * spread);
    Parameters parameters = problem.formulation().parameters();
    for (int i = 0; i < parameters.freeConstants(); i++) {
      z[cells + i] += constants.getAsDouble() * parameters.free().get(i).prior().spread();
    }
    return z;
  }
}
