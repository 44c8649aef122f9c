package org.virotrace.refinement;

import org.osgi.service.component.annotations.Component;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/** Theorem 1: splits where residual times jump, the cell's share of the error in J, is largest. */
@Component(service = RefinementCriterion.class)
public final class FunctionalCriterion extends ThresholdCriterion {
  public FunctionalCriterion() {
    super("functional", "Splits where the objective's error is largest (Theorem 1)");
  }

  @Override
  double indicator(MeshSolution solution, int cell) {
    return solution.residualNorm(cell) * jumpNorm(solution, cell);
  }
}
