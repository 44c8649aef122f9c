package org.virotrace.solver;

import java.util.Arrays;
import java.util.List;
import org.virotrace.api.model.State;

/**
 * The size against which each state's error is measured. It is the state's own size, because a
 * virus can fall by tens of decades and return.
 */
final class ErrorScale {
  /** States this small are as good as zero, and much smaller ones would slow the arithmetic. */
  static final double NEGLIGIBLE = 1e-280;

  /** A state that starts at zero has no size yet: it gets this share of the smallest other one. */
  private static final double SEED = 1e-6;

  private final boolean[] signed;
  private final double[] floor;
  private final double tolerance;

  ErrorScale(List<State> states, double tolerance) {
    this.tolerance = tolerance;
    signed = new boolean[states.size()];
    floor = new double[states.size()];
    for (int i = 0; i < signed.length; i++) {
      signed[i] = states.get(i).signed();
    }
  }

  void start(double[] state) {
    double smallest = 1;
    for (double value : state) {
      if (value != 0) {
        smallest = Math.min(smallest, Math.abs(value));
      }
    }
    Arrays.fill(floor, Math.max(SEED * smallest, NEGLIGIBLE));
    update(state);
  }

  /** Takes note of an accepted state. */
  void update(double[] state) {
    for (int i = 0; i < floor.length; i++) {
      if (signed[i]) {
        // Relative error means nothing at a zero crossing.
        floor[i] = Math.max(floor[i], 1e-3 * Math.abs(state[i]));
      } else if (state[i] > floor[i]) {
        floor[i] = NEGLIGIBLE;
      }
    }
  }

  double tolerance() {
    return tolerance;
  }

  boolean signed(int state) {
    return signed[state];
  }

  double size(int state, double before, double after) {
    double a = Math.abs(before);
    double b = Math.abs(after);
    return (a > b ? a : b) + floor[state];
  }

  /** The root mean square of the errors over their tolerances. */
  double norm(double[] error, double[] before, double[] after) {
    double sum = 0;
    for (int i = 0; i < error.length; i++) {
      double ratio = error[i] / size(i, before[i], after[i]);
      sum += ratio * ratio;
    }
    return Math.sqrt(sum / error.length) / tolerance;
  }

  /**
   * Rounds what is negligible to zero, and returns the first state that is truly negative, or -1.
   */
  int negativeIn(double[] state) {
    for (int i = 0; i < state.length; i++) {
      if (!signed[i] && state[i] < NEGLIGIBLE * 1e-15) {
        if (state[i] < -tolerance * floor[i]) {
          return i;
        }
        state[i] = 0;
      }
    }
    return -1;
  }
}
