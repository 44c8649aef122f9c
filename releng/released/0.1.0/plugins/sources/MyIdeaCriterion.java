package org.example.myideacriterion;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Doubles;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/** Splits the cells whose residual is above the average. One instance serves all runs at once. */
@Component(service = RefinementCriterion.class)
public final class MyIdeaCriterion implements RefinementCriterion {
  // This one declaration gives a field in the workbench, an option for --set, and validation.
  private static final Setting FACTOR =
      Setting.number("my-idea.factor", "Factor", 1, 0, 100)
          .withHelp("Split a cell whose residual is at least this many times the average.");

  @Override
  public String id() {
    return "my-idea";
  }

  @Override
  public String description() {
    return "Splits the cells whose residual is above the average";
  }

  @Override
  public List<Setting> settings() {
    return List.of(FACTOR);
  }

  @Override
  public Marking mark(MeshSolution solution, Settings settings) {
    Doubles indicator = Doubles.generate(solution.cells(), solution::residualNorm);
    double average = indicator.stream().average().orElse(0);
    return Marking.atLeast(indicator, settings.number(FACTOR) * average);
  }
}
