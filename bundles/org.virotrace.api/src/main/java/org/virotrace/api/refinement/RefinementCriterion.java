package org.virotrace.api.refinement;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/**
 * A rule for which cells of the time mesh to split in two.
 *
 * <p>To split the cells whose residual is above the mean:
 *
 * <pre>{@code
 * public Marking mark(MeshSolution solution, Settings settings) {
 *   Doubles norms = Doubles.generate(solution.cells(), solution::residualNorm);
 *   return Marking.atLeast(norms, norms.stream().average().orElse(0));
 * }
 * }</pre>
 *
 * <p>{@code virotrace plugins new criterion} writes a whole one, with its test.
 */
@ConsumerType
public interface RefinementCriterion extends Plugin {
  /** Chooses the cells. Marking none ends the adaptive loop. */
  Marking mark(MeshSolution solution, Settings settings);
}
