package org.virotrace.engine.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Trajectory;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.SolveException;
import org.virotrace.engine.formulation.Interventions;
import org.virotrace.engine.problem.Dynamics;
import org.virotrace.engine.setup.Configuration;

/** Solves a model under a known control, which need not be constant on cells. */
public final class Simulation {
  private Simulation() {}

  /** A smooth pulse in time is looked for so often a day, but not more than so often in all. */
  private static final double LOOKS_A_DAY = 96;

  private static final double MOST_LOOKS = 100_000;

  /** What the names stand for, or else the states, at increasing times from 0. */
  public static Trajectory table(
      Configuration configuration, Curve control, Doubles times, List<String> shown) {
    List<String> names =
        shown.isEmpty()
            ? configuration.symbols().states().stream().map(State::name).toList()
            : shown;
    List<Model.Expression> columns =
        names.stream().map(name -> column(configuration.tools().model(), name)).toList();
    for (double day :
        Interventions.amounts(configuration.symbols(), configuration.settings()).keySet()) {
      if (day < 0) {
        throw new InputException(
            "A simulation starts on day 0, and so cannot give the dose on day "
                + Numbers.exact(day)
                + "; move it, or leave it out.");
      }
    }
    Dynamics dynamics = dynamics(configuration, times);
    double[][] rows = solve(configuration, dynamics, control, times);
    for (int k = 0; k < rows.length; k++) {
      double time = times.get(k);
      double[] state = rows[k];
      rows[k] =
          columns.stream()
              .mapToDouble(one -> one.at(time, state, control.at(time), dynamics.constantsAt(time)))
              .toArray();
    }
    return LevelRecorder.table(times, names, rows);
  }

  private static Model.Expression column(Model model, String name) {
    Symbols symbols = model.symbols();
    int state = symbols.states().stream().map(State::name).toList().indexOf(name);
    int constant = symbols.constants().stream().map(Constant::name).toList().indexOf(name);
    int observable = symbols.observables().stream().map(Observable::name).toList().indexOf(name);
    Optional<Model.Expression> own = model.expression(name);
    if (state >= 0 || constant >= 0) {
      return (time, x, control, p) -> state >= 0 ? x[state] : p[constant];
    } else if (own.isPresent()) {
      return own.get();
    } else if (observable >= 0) {
      return (time, x, control, p) -> {
        double[] observed = new double[symbols.observables().size()];
        model.observe(time, x, p, observed);
        return observed[observable];
      };
    } else if (symbols.control().name().equals(name)) {
      return (time, x, control, p) -> control;
    }
    throw new InputException(
        "The model "
            + model.id()
            + " has nothing called '"
            + name
            + "' to show; name a state, a constant, an observable or a let.");
  }

  private static Dynamics dynamics(Configuration configuration, Doubles times) {
    return new Dynamics(configuration.forward(), configuration.fixedParameters(), 0, times.last());
  }

  /** The times round which the rates change by themselves, where a long step could miss a pulse. */
  private static DoubleStream lively(Dynamics dynamics, double until) {
    int looks = (int) Math.min(MOST_LOOKS, Math.ceil(LOOKS_A_DAY * until));
    double[] probe = Doubles.generate(dynamics.states().size(), i -> 1 + i / 7.0).toArray();
    double[] before = new double[probe.length];
    double[] now = new double[probe.length];
    DoubleStream.Builder found = DoubleStream.builder();
    for (int k = 0; k <= looks; k++) {
      dynamics.rates(until * k / looks, probe, 0.5, now);
      if (k > 0 && !Arrays.equals(before, now)) {
        found.add(until * (k - 1) / looks).add(until * k / looks);
      }
      System.arraycopy(now, 0, before, 0, now.length);
    }
    return found.build();
  }

  /** Exact samples at increasing times from 0, wherever an observable is positive. */
  public static List<Sample> samples(Configuration configuration, Curve control, Doubles times) {
    Dynamics dynamics = dynamics(configuration, times);
    double[][] states = solve(configuration, dynamics, control, times);
    List<Observable> observables = configuration.symbols().observables();

    double[] observed = new double[observables.size()];
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < states.length; k++) {
      dynamics.observe(times.get(k), states[k], observed);
      for (int i = 0; i < observed.length; i++) {
        if (observed[i] > 0) {
          samples.add(new Sample(times.get(k), observables.get(i).name(), observed[i]));
        }
      }
    }
    return samples;
  }

  private static double[][] solve(
      Configuration configuration, Dynamics dynamics, Curve control, Doubles times) {
    Integrator integrator = dynamics.integrator(new Driven(dynamics, control));
    // Steps end at the control's corners, where they would lose their order.
    double[] stops =
        Stream.of(
                times.stream(),
                control.time().stream(),
                lively(dynamics, times.last()).filter(time -> isApart(time, times)))
            .flatMapToDouble(all -> all)
            .filter(time -> time > 0 && time <= times.last())
            .sorted()
            .distinct()
            .toArray();
    double[][] rows = new double[times.size()][];
    double[] state = configuration.fixedParameters().start().toArray();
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

  private static boolean isApart(double time, Doubles times) {
    double margin = 1e-9 * times.last();
    return times.floorIndex(time - margin) == times.floorIndex(time + margin);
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
