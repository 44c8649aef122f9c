package org.example.mysolver;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.model.State;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.SolveException;
import org.virotrace.api.solver.Solver;

/** The explicit Euler method, with its discrete adjoint. */
@Component(service = Solver.class)
public final class MySolver implements Solver {
  private static final Setting STEP =
      Setting.number("my-solver.step", "Longest step", 0.02, 1e-4, 1).withUnit("days");

  @Override
  public String id() {
    return "my-solver";
  }

  @Override
  public String description() {
    return "Explicit Euler with a fixed step";
  }

  @Override
  public List<Setting> settings() {
    return List.of(STEP);
  }

  @Override
  public Integrator integrator(OdeSystem system, Settings settings) {
    return new Euler(system, settings.number(STEP));
  }

  /** What the adjoint needs of a segment: the state before each of its steps. */
  private record Segment(double start, double h, double control, double[][] states) {}

  private static final class Euler implements Integrator {
    private final OdeSystem system;
    private final List<State> states;
    private final double longest;
    private final List<Segment> segments = new ArrayList<>();
    private double time;
    private double[] x = {};

    Euler(OdeSystem system, double longest) {
      this.system = system;
      this.states = system.states();
      this.longest = longest;
    }

    @Override
    public void start(double start, double[] state) {
      segments.clear();
      time = start;
      x = state.clone();
    }

    @Override
    public void advance(double until, double control, double[] state) throws SolveException {
      double[][] before = new double[Math.max(1, (int) Math.ceil((until - time) / longest))][];
      double h = (until - time) / before.length;
      double[] f = new double[x.length];
      for (int k = 0; k < before.length; k++) {
        before[k] = x.clone();
        system.rates(time + k * h, x, control, f);
        for (int i = 0; i < x.length; i++) {
          x[i] += h * f[i];
          // Never hand back a number that cannot be trusted: an optimizer might like it.
          if (!Double.isFinite(x[i]) || x[i] < 0 && !states.get(i).signed()) {
            throw new SolveException("the step is too long", time + k * h, states, before[k]);
          }
        }
      }
      segments.add(new Segment(time, h, control, before));
      time = until;
      System.arraycopy(x, 0, state, 0, x.length);
    }

    @Override
    public void pullBack(int index, int rows, double[] byState, double[] byInput) {
      Segment segment = segments.get(index);
      int n = x.length;
      int m = system.inputs();
      double[] fx = new double[n * n];
      double[] fu = new double[n * m];
      double[] after = new double[n];
      for (int k = segment.states.length - 1; k >= 0; k--) {
        double t = segment.start + k * segment.h;
        system.ratesByState(t, segment.states[k], segment.control, fx);
        system.ratesByInput(t, segment.states[k], segment.control, fu);
        for (int row = 0; row < rows; row++) {
          System.arraycopy(byState, row * n, after, 0, n);
          for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
              byState[row * n + j] += segment.h * after[i] * fx[i * n + j];
            }
            for (int j = 0; j < m; j++) {
              byInput[row * m + j] += segment.h * after[i] * fu[i * m + j];
            }
          }
        }
      }
    }

    @Override
    public int steps() {
      return segments.stream().mapToInt(segment -> segment.states.length).sum();
    }
  }
}
