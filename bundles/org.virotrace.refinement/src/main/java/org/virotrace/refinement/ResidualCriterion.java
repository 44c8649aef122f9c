package org.virotrace.refinement;

import org.osgi.service.component.annotations.Component;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/** Theorem 3: splits where |R| / gamma is largest. */
@Component(service = RefinementCriterion.class)
public final class ResidualCriterion extends ThresholdCriterion {
  public ResidualCriterion() {
    super("residual", "Splits where the residual is largest (Theorem 3)");
  }

  @Override
  double indicator(MeshSolution solution, int cell) {
    return solution.residualMax(cell) / solution.gamma();
  }
}
