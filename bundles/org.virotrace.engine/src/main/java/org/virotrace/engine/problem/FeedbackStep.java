package org.virotrace.engine.problem;

import java.util.Arrays;
import org.virotrace.api.optimizer.NewtonStep;
import org.virotrace.api.optimizer.Point;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.CourseNode;

/** A Gauss-Newton step within the bounds, taken with the sweep's feedback. */
final class FeedbackStep implements NewtonStep {
  /** How often the sweep is repeated to pin cells that it pushed through their bound. */
  private static final int PASSES = 6;

  private final Solution from;
  private final Linearisation linear;
  private final Sweep sweep;

  FeedbackStep(Solution from, double gamma, double damping) {
    this.from = from;
    linear = from.linearisation();
    boolean[] blocked = from.blocked(gamma);
    double[] pinned = new double[linear.stops().cells()];
    Arrays.setAll(pinned, cell -> blocked[cell] ? 0 : Double.NaN);
    Sweep.Goal goal = new Sweep.Goal(from.problem().penalty(), gamma, damping, pinned, true, 0);
    Sweep latest = new Sweep(linear, goal);
    for (int pass = 1; pass < PASSES && pinOutward(latest, pinned); pass++) {
      latest = new Sweep(linear, goal);
    }
    sweep = latest;
  }

  private boolean pinOutward(Sweep trial, double[] pinned) {
    double[] moves = trial.cellStep();
    boolean any = false;
    for (int cell = 0; cell < moves.length; cell++) {
      if (from.blocks(cell, moves[cell])) {
        pinned[cell] = 0;
        any = true;
      }
    }
    return any;
  }

  @Override
  public double predictedDecrease() {
    return Math.max(0, sweep.decrease());
  }

  @Override
  public Point take(double fraction) throws SolveException {
    MeshProblem problem = from.problem();
    StopTimes stops = linear.stops();
    double[] before = from.path().unknowns();
    double[] z = before.clone();
    double[] change = Arrays.stream(sweep.parameterStep()).map(step -> fraction * step).toArray();
    for (int i = 0; i < change.length; i++) {
      z[stops.cells() + i] += change[i];
    }
    double[] s = sweep.begin(change);
    int[] remembered = {0};
    return problem.evaluate(
        z,
        (stop, state, predicted, unknowns) -> {
          for (; remembered[0] < stops.firstTerm(stop); remembered[0]++) {
            int term = remembered[0];
            CourseNode node = stops.term(term).node();
            if (node != null) {
              double moved = predicted[term] - from.predicted(term);
              node.remember(moved - node.expected(s, linear.width()), s, linear.width());
            }
          }
          int cell = stops.cell(stop);
          for (int i = 0; i < state.length; i++) {
            s[i] = linear.perturbation(stop, i, state[i]);
          }
          double move = fraction * sweep.feedforward(cell) + sweep.feedback(cell, s);
          unknowns[cell] = problem.project(cell, before[cell] + move);
          s[state.length] = unknowns[cell] - before[cell];
        });
  }
}
