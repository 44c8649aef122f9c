package org.virotrace.testkit;

import java.util.List;
import org.virotrace.api.model.State;
import org.virotrace.api.solver.OdeSystem;

/**
 * x' = -E x^2, y' = k x y, z' = -t, with the inputs E and k. It is nonlinear, coupled one way and
 * depends on time, and it has a solution in closed form.
 */
record SolvableSystem(double k) implements OdeSystem {
  /** The state at time {@code to}, from the state at time {@code from}. */
  double[] exact(double from, double[] state, double e, double to) {
    double growth = 1 + e * state[0] * (to - from);
    return new double[] {
      state[0] / growth, state[1] * Math.pow(growth, k / e), state[2] - (to * to - from * from) / 2
    };
  }

  @Override
  public List<State> states() {
    return List.of(
        new State("x", "x", "", 1), new State("y", "y", "", 2), new State("z", "z", "", 1, true));
  }

  @Override
  public int inputs() {
    return 2;
  }

  @Override
  public void rates(double time, double[] state, double control, double[] out) {
    out[0] = -control * state[0] * state[0];
    out[1] = k * state[0] * state[1];
    out[2] = -time;
  }

  @Override
  public void ratesByState(double time, double[] state, double control, double[] out) {
    out[0] = -2 * control * state[0];
    out[3] = k * state[1];
    out[4] = k * state[0];
  }

  @Override
  public void ratesByInput(double time, double[] state, double control, double[] out) {
    out[0] = -state[0] * state[0];
    out[3] = state[0] * state[1];
  }
}
