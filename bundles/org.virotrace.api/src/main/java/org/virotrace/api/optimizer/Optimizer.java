package org.virotrace.api.optimizer;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/**
 * A way to minimise a problem on one mesh, within bounds.
 *
 * <p>Gauss-Newton without safeguards:
 *
 * <pre>{@code
 * public Minimum minimise(Problem problem, Settings settings) {
 *   Point point = problem.start();
 *   for (int m = 0; m < problem.iterationLimit(); m++) {
 *     NewtonStep step = point.gaussNewton(problem.gamma(m), 0);
 *     if (step.predictedDecrease() < 1e-6) {
 *       return new Minimum(point, true, "a further step promises too little");
 *     }
 *     try {
 *       point = step.take(1);
 *     } catch (SolveException e) {
 *       return new Minimum(point, false, "a step could not be solved");
 *     }
 *     problem.accept(point);
 *   }
 *   return new Minimum(point, false, "the iteration limit was reached");
 * }
 * }</pre>
 *
 * <p>{@code virotrace plugins new optimizer} writes a whole one, with its test.
 */
@ConsumerType
public interface Optimizer extends Plugin {
  /**
   * Minimises from {@link Problem#start()}, and calls {@link Problem#accept} after each step. Let
   * unchecked exceptions of the problem pass: that is how a run is cancelled.
   */
  Minimum minimise(Problem problem, Settings settings);
}
