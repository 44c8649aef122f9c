package org.virotrace.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.virotrace.api.model.State;
import org.virotrace.api.solver.OdeSystem;

/** A system for tests, with derivatives by central differences of its own rates. */
record Equations(List<State> states, Rates f) implements OdeSystem {
  /** x' as a function of time, state and control. */
  interface Rates {
    double[] at(double t, double[] x, double control);
  }

  /** The paper's model with the given clearance of virus. */
  static Equations hiv(double clearance) {
    return of(
        3,
        (t, x, e) ->
            new double[] {
              1e4 - 2.4e-8 * x[0] * x[2] - 0.01 * x[0],
              2.4e-8 * x[0] * x[2] - 0.26 * e * x[1],
              1e3 * x[1] - 2.4e-8 * x[0] * x[2] - clearance * x[2]
            });
  }

  static Equations of(int size, Rates f) {
    return new Equations(
        IntStream.range(0, size).mapToObj(i -> new State("x" + i, "", "", 1)).toList(), f);
  }

  @Override
  public int inputs() {
    return 1;
  }

  @Override
  public void rates(double time, double[] state, double control, double[] out) {
    System.arraycopy(f.at(time, state, control), 0, out, 0, out.length);
  }

  /** Exact for rates that are at most quadratic in each state, which all of the tests' are. */
  @Override
  public void ratesByState(double time, double[] state, double control, double[] out) {
    int n = state.length;
    for (int j = 0; j < n; j++) {
      double h = Math.max(1, Math.abs(state[j]));
      double[] moved = state.clone();
      moved[j] += h;
      double[] above = f.at(time, moved, control);
      moved[j] = state[j] - h;
      double[] below = f.at(time, moved, control);
      for (int i = 0; i < n; i++) {
        out[i * n + j] = (above[i] - below[i]) / (2 * h);
      }
    }
  }

  @Override
  public void ratesByInput(double time, double[] state, double control, double[] out) {
    double[] above = f.at(time, state, control + 1);
    double[] below = f.at(time, state, control - 1);
    Arrays.setAll(out, i -> (above[i] - below[i]) / 2);
  }
}
