package org.virotrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Doubles;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.optimizer.Optimizer;

/** What the engine relies on in an optimizer, tried on a quadratic with a known minimum. */
@ConsumerType
public abstract class OptimizerContract extends PluginContract {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  @Override
  protected abstract Optimizer plugin();

  @Test
  public void findsAFreeMinimum() {
    assertFindsMinimum(new QuadraticProblem(NO_BOUND));
  }

  @Test
  public void findsAMinimumOnTheBounds() {
    assertFindsMinimum(new QuadraticProblem(2));
  }

  @Test
  public void triesAgainAfterAFailedSolve() {
    QuadraticProblem problem = new QuadraticProblem(NO_BOUND);
    problem.failuresPerStep = 1;
    assertFindsMinimum(problem);
  }

  @Test
  public void doesNotClaimConvergenceWhenEverySolveFails() {
    QuadraticProblem problem = new QuadraticProblem(NO_BOUND);
    problem.failuresPerStep = Integer.MAX_VALUE;
    assertFalse(plugin().minimise(problem, settings()).converged());
  }

  @Test
  public void keepsToTheIterationLimit() {
    QuadraticProblem problem = new QuadraticProblem(NO_BOUND);
    problem.limit = 1;
    plugin().minimise(problem, settings());
    assertEquals(1, problem.accepted.size(), "accepted steps");
  }

  @Test
  public void letsACancellationPass() {
    QuadraticProblem problem = new QuadraticProblem(NO_BOUND);
    problem.cancelled = true;
    assertThrows(CancellationException.class, () -> plugin().minimise(problem, settings()));
  }

  @Test
  public void remembersNothing() {
    Optimizer optimizer = plugin();
    assertStateless(
        () ->
            Doubles.of(optimizer.minimise(new QuadraticProblem(2), settings()).point().unknowns()));
  }

  private void assertFindsMinimum(QuadraticProblem problem) {
    Minimum minimum = plugin().minimise(problem, settings());
    double best = problem.minimiser().objective(QuadraticProblem.GAMMA);
    double gap = problem.start().objective(QuadraticProblem.GAMMA) - best;
    assertEquals(best, minimum.point().objective(QuadraticProblem.GAMMA), 1e-3 * gap, "objective");
    assertTrue(minimum.converged(), "it stopped because " + minimum.reason());
    assertFalse(minimum.reason().isBlank(), "it gave no reason for stopping");
    assertFalse(problem.accepted.isEmpty(), "it reported no step through accept");
  }
}
