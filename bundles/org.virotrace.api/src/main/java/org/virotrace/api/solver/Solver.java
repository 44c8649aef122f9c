package org.virotrace.api.solver;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/**
 * A way to integrate any model.
 *
 * <p>An integrator that takes one explicit Euler step a segment, for a system of one state:
 *
 * <pre>{@code
 * public void advance(double until, double control, double[] x) {
 *   tape.add(new Step(time, until - time, x.clone(), control));
 *   system.rates(time, x, control, f);
 *   x[0] += (until - time) * f[0];
 *   time = until;
 * }
 *
 * public void pullBack(int segment, int rows, double[] byState, double[] byInput) {
 *   Step step = tape.get(segment);
 *   system.ratesByState(step.time(), step.x(), step.control(), fx);
 *   system.ratesByInput(step.time(), step.x(), step.control(), fu);
 *   for (int row = 0; row < rows; row++) {
 *     for (int j = 0; j < fu.length; j++) {
 *       byInput[row * fu.length + j] += byState[row] * step.length() * fu[j];
 *     }
 *     byState[row] *= 1 + step.length() * fx[0];
 *   }
 * }
 * }</pre>
 *
 * <p>{@code virotrace plugins new solver} writes a whole one, with its test.
 */
@ConsumerType
public interface Solver extends Plugin {
  /** A new integrator for the system. One thread uses it, for many solves in turn. */
  Integrator integrator(OdeSystem system, Settings settings);
}
