package org.virotrace.solver;

import org.virotrace.api.solver.Integrator;

/** One Runge-Kutta step, and its adjoint. */
interface Scheme {
  /** The power of the step size with which the error estimate falls. */
  int errorOrder();

  /** The largest step times decay rate at which a step still damps; infinite if any does. */
  double stabilityLimit();

  /**
   * Tries a step.
   *
   * @param rate f at the step's start
   * @param end receives the new state
   * @param endRate receives f at the new state
   * @return the error over its tolerance; not finite if the step broke down
   */
  double attempt(
      double t,
      double h,
      double control,
      double[] start,
      double[] rate,
      double[] end,
      double[] endRate);

  /** The last attempt's stage states, which the adjoint needs on the tape. */
  double[][] stages();

  /** Pulls derivatives back through a recorded step; see {@link Integrator#pullBack}. */
  void pullBack(
      double t,
      double h,
      double control,
      double[] tape,
      int offset,
      int rows,
      double[] byState,
      double[] byInput);
}
