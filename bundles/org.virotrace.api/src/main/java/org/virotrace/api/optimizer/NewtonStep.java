package org.virotrace.api.optimizer;

import org.osgi.annotation.versioning.ProviderType;
import org.virotrace.api.solver.SolveException;

/** A step to the minimum of a quadratic model of the objective. */
@ProviderType
public interface NewtonStep {
  /** The decrease that the model predicts for the whole step; never negative. */
  double predictedDecrease();

  /**
   * Takes a fraction of the step. Each cell's control is corrected for how far the state has
   * drifted from the model's prediction, which keeps long steps on course.
   */
  Point take(double fraction) throws SolveException;
}
