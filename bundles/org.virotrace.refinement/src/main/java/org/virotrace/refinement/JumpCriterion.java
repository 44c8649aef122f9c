package org.virotrace.refinement;

import org.osgi.service.component.annotations.Component;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/**
 * Theorem 2: splits where the control jumps most. Its factor D / gamma is the same on all cells.
 */
@Component(service = RefinementCriterion.class)
public final class JumpCriterion extends ThresholdCriterion {
  public JumpCriterion() {
    super("jump", "Splits where the control jumps most (Theorem 2)");
  }

  @Override
  double indicator(MeshSolution solution, int cell) {
    return jumpNorm(solution, cell);
  }
}
