package org.virotrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.SolveException;
import org.virotrace.api.solver.Solver;

/** What the engine relies on in a solver: a fair solution, its derivative, and honest failure. */
@ConsumerType
public abstract class SolverContract extends PluginContract {
  private static final double[] NODES = {1, 1.7, 2, 4.5};
  private static final int STATES = 3;
  private static final int SEGMENTS = 3;

  /** The start state, each segment's control, and the constant k. */
  private static final double[] INPUT = {1, 2, 1, 0.5, 0.9, 0.3, 0.4};

  private static final int K = STATES + SEGMENTS;

  @Override
  protected abstract Solver plugin();

  /** The relative error allowed in the solution. The default suits a method of first order. */
  protected double accuracy() {
    return 0.05;
  }

  @Test
  public void followsAKnownSolution() throws SolveException {
    double[] exact = {INPUT[0], INPUT[1], INPUT[2]};
    for (int s = 0; s < SEGMENTS; s++) {
      exact = new SolvableSystem(INPUT[K]).exact(NODES[s], exact, INPUT[STATES + s], NODES[s + 1]);
    }
    Integrator integrator = integrator(INPUT);
    double[] end = solve(integrator, INPUT);
    for (int i = 0; i < STATES; i++) {
      assertEquals(exact[i], end[i], accuracy() * Math.abs(exact[i]), "state " + i);
    }
    assertTrue(integrator.steps() >= SEGMENTS, "each segment takes a step at least");
  }

  @Test
  public void pullsBackTheDerivativeOfWhatItComputed() throws SolveException {
    Integrator integrator = integrator(INPUT);
    solve(integrator, INPUT);
    double[][] jacobian = jacobian(integrator);
    double h = 1e-5;
    for (int j = 0; j < INPUT.length; j++) {
      double[] input = INPUT.clone();
      input[j] = INPUT[j] + h;
      double[] above = solve(integrator(input), input);
      input[j] = INPUT[j] - h;
      double[] below = solve(integrator(input), input);
      for (int i = 0; i < STATES; i++) {
        double difference = (above[i] - below[i]) / (2 * h);
        double tolerance = 1e-3 * (Math.abs(difference) + 0.01);
        assertEquals(difference, jacobian[i][j], tolerance, "end state " + i + " by input " + j);
      }
    }
  }

  @Test
  public void segmentsCanBePulledBackAgain() throws SolveException {
    Integrator integrator = integrator(INPUT);
    solve(integrator, INPUT);
    assertArrayEquals(jacobian(integrator), jacobian(integrator));
  }

  @Test
  public void aNewStartForgetsTheLastSolve() throws SolveException {
    Integrator used = integrator(INPUT);
    solve(used, new double[] {3, 1, 0, 2, 0.1, 4, INPUT[K]});
    Integrator fresh = integrator(INPUT);
    assertArrayEquals(solve(fresh, INPUT), solve(used, INPUT));
    assertEquals(fresh.steps(), used.steps());
    assertArrayEquals(jacobian(fresh), jacobian(used));
  }

  @Test
  public void aSolutionThatBlowsUpIsAFailure() {
    Integrator integrator = integrator(INPUT);
    double[] state = {1, 1, 0};
    integrator.start(0, state);
    // With E = -1, x = 1 / (1 - t).
    assertThrows(SolveException.class, () -> integrator.advance(5, -1, state));
  }

  @Test
  public void aStiffSystemGivesNoNegativeState() {
    Integrator integrator = integrator(INPUT);
    double[] state = {1, 1, 0};
    integrator.start(0, state);
    try {
      integrator.advance(1, 1e4, state);
      assertTrue(state[0] >= 0 && state[0] < 0.01, "x should be near 1e-4, not " + state[0]);
    } catch (SolveException e) {
      assertTrue(e.time() >= 0 && e.time() <= 1, "a solver may give up, if it says when");
    }
  }

  private Integrator integrator(double[] input) {
    return plugin().integrator(new SolvableSystem(input[K]), settings());
  }

  private static double[] solve(Integrator integrator, double[] input) throws SolveException {
    integrator.start(NODES[0], new double[] {input[0], input[1], input[2]});
    double[] state = new double[STATES];
    for (int s = 0; s < SEGMENTS; s++) {
      integrator.advance(NODES[s + 1], input[STATES + s], state);
    }
    return state;
  }

  /** The end state's derivatives by all of {@link #INPUT}, a row for each state. */
  private static double[][] jacobian(Integrator integrator) {
    double[][] jacobian = new double[STATES][INPUT.length];
    double[] byState = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    double[] byInput = new double[STATES * 2];
    for (int s = SEGMENTS - 1; s >= 0; s--) {
      integrator.pullBack(s, STATES, byState, byInput);
      for (int i = 0; i < STATES; i++) {
        // Each segment has a control of its own; the derivative by k adds up over them.
        jacobian[i][STATES + s] = byInput[2 * i];
        byInput[2 * i] = 0;
      }
    }
    for (int i = 0; i < STATES; i++) {
      System.arraycopy(byState, i * STATES, jacobian[i], 0, STATES);
      jacobian[i][K] = byInput[2 * i + 1];
    }
    return jacobian;
  }
}
