package org.virotrace.refinement.doerfler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Doubles;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/**
 * Doerfler's bulk marking: the smallest set M of cells for which the sum over M of eta^2 is at
 * least theta times the sum over all cells, where eta is the residual's L2 norm on a cell.
 */
@Component(service = RefinementCriterion.class)
public final class DoerflerCriterion implements RefinementCriterion {
  private static final Setting THETA =
      Setting.number("doerfler.theta", "Bulk share", 0.7, 0.01, 1)
          .withHelp("The share of the squared residual that the split cells must hold together.");

  @Override
  public String id() {
    return "doerfler";
  }

  @Override
  public String description() {
    return "Splits the fewest cells that together hold a set share of the squared residual";
  }

  @Override
  public List<Setting> settings() {
    return List.of(THETA);
  }

  @Override
  public Marking mark(MeshSolution solution, Settings settings) {
    Doubles eta = Doubles.generate(solution.cells(), solution::residualNorm);
    List<Integer> smallestFirst =
        IntStream.range(0, eta.size())
            .boxed()
            .sorted(Comparator.<Integer>comparingDouble(eta::get).thenComparing(cell -> -cell))
            .toList();
    // Leaving out the smallest is the same set, and loses no small cell to rounding at theta = 1.
    double spare = (1 - settings.number(THETA)) * eta.stream().map(x -> x * x).sum();
    List<Integer> marked = new ArrayList<>();
    for (int cell : smallestFirst) {
      spare -= eta.get(cell) * eta.get(cell);
      if (spare < 0) {
        marked.add(cell);
      }
    }
    double threshold = marked.isEmpty() ? 0 : eta.get(marked.get(0));
    marked.sort(Comparator.naturalOrder());
    return new Marking(eta, threshold, marked);
  }
}
