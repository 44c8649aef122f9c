package org.virotrace.engine.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.State;
import org.virotrace.api.run.Trajectory;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.Parameters;
import org.virotrace.engine.problem.Dynamics;
import org.virotrace.engine.setup.Configuration;

/** Solves a model under a known control, which need not be constant on cells. */
public final class Simulation {
  private Simulation() {}

  /** The states at increasing times from 0. */
  public static Trajectory states(Configuration configuration, Curve control, Doubles times) {
    List<String> names = configuration.symbols().states().stream().map(State::name).toList();
    return LevelRecorder.table(times, names, solve(configuration, control, times));
  }

  /** Exact samples at increasing times from 0, wherever an observable is positive. */
  public static List<Sample> samples(Configuration configuration, Curve control, Doubles times) {
    double[][] states = solve(configuration, control, times);
    List<Observable> observables = configuration.symbols().observables();
    double[] constants = configuration.fixedParameters().constants().toArray();
    double[] observed = new double[observables.size()];
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < states.length; k++) {
      configuration.tools().model().observe(times.get(k), states[k], constants, observed);
      for (int i = 0; i < observed.length; i++) {
        if (observed[i] > 0) {
          samples.add(new Sample(times.get(k), observables.get(i).name(), observed[i]));
        }
      }
    }
    return samples;
  }

  private static double[][] solve(Configuration configuration, Curve control, Doubles times) {
    Parameters parameters = configuration.fixedParameters();
    OdeSystem system = new Driven(new Dynamics(configuration.forward(), parameters, 0), control);
    Integrator integrator =
        configuration.tools().solver().integrator(system, configuration.settings());
    // Steps end at the control's corners, where they would lose their order.
    double[] stops =
        DoubleStream.concat(times.stream(), control.time().stream())
            .filter(time -> time > 0 && time <= times.last())
            .sorted()
            .distinct()
            .toArray();
    double[][] rows = new double[times.size()][];
    double[] state = parameters.start().toArray();
    rows[0] = state.clone();
    integrator.start(0, state);
    try {
      int row = 1;
      for (double stop : stops) {
        integrator.advance(stop, 0, state);
        if (stop == times.get(row)) {
          rows[row++] = state.clone();
        }
      }
    } catch (SolveException e) {
      throw Faults.unsolved(e);
    }
    return rows;
  }

  /** A system that takes its control from a curve. */
  private record Driven(OdeSystem system, Curve control) implements OdeSystem {
    @Override
    public List<State> states() {
      return system.states();
    }

    @Override
    public int inputs() {
      return system.inputs();
    }

    @Override
    public void rates(double time, double[] state, double unused, double[] out) {
      system.rates(time, state, control.at(time), out);
    }

    @Override
    public void ratesByState(double time, double[] state, double unused, double[] out) {
      system.ratesByState(time, state, control.at(time), out);
    }

    @Override
    public void ratesByInput(double time, double[] state, double unused, double[] out) {
      system.ratesByInput(time, state, control.at(time), out);
    }
  }
}
