package org.virotrace.refinement;

import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Doubles;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/** Splits every cell: what an adaptive criterion has to beat. */
@Component
public final class UniformCriterion implements RefinementCriterion {
  @Override
  public String id() {
    return "uniform";
  }

  @Override
  public String description() {
    return "Splits every cell";
  }

  @Override
  public Marking mark(MeshSolution solution, Settings settings) {
    return Marking.atLeast(Doubles.generate(solution.cells(), solution.control()::width), 0);
  }
}
