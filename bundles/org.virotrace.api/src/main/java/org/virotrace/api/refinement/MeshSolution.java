package org.virotrace.api.refinement;

import java.util.List;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;

/**
 * The minimiser on one mesh, with its residual R = gamma (E - E0) + d lambda_2 u_2. At a minimum R
 * averages to zero on each cell, so it is given inside the cells. It is zero where a bound blocks
 * the descent. Under a smoothness prior it is scaled on each cell so that its L2 norm is dual to
 * that prior's.
 *
 * @param control on the scale on which it is fitted
 * @param residual for each cell, the means of R over several equal parts of it
 * @param gamma the regularisation weight
 * @param level the number of refinements so far
 */
public record MeshSolution(Steps control, List<Doubles> residual, double gamma, int level) {
  public MeshSolution {
    residual = List.copyOf(residual);
    if (residual.size() != control.cells()) {
      throw new IllegalArgumentException("The residual needs one entry for each cell.");
    }
  }

  public int cells() {
    return control.cells();
  }

  /** The largest |R| in the cell. */
  public double residualMax(int cell) {
    return residual.get(cell).stream().map(Math::abs).max().orElse(0);
  }

  /** The L2 norm of R over the cell. */
  public double residualNorm(int cell) {
    return Math.sqrt(
        control.width(cell) * residual.get(cell).stream().map(r -> r * r).average().orElse(0));
  }
}
