package org.virotrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Need;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/** What solvers rely on in a model. Above all, each derivative must match its function. */
@ConsumerType
public abstract class ModelContract extends PluginContract {
  private static final int POINTS = 8;
  private static final double STEP = 1e-5;

  /** The arguments of a model's functions. The control is an array so that it can be varied. */
  private record At(double time, double[] x, double[] e, double[] p) {}

  @Override
  protected abstract Model plugin();

  @Test
  public void namesAreDistinct() {
    List<String> names = parameterNames();
    assertEquals(names.size(), new HashSet<>(names).size(), "distinct names in " + names);
  }

  @Test
  public void priorsNameConstantsOrStartValues() {
    for (OptionalDouble level : List.of(OptionalDouble.empty(), OptionalDouble.of(500))) {
      for (Prior prior : plugin().priors(observable -> level)) {
        assertTrue(parameterNames().contains(prior.name()), "a prior on " + prior.name());
        assertTrue(parameterNames().containsAll(prior.tied()), "ties to " + prior.tied());
      }
    }
  }

  @Test
  public void seedsNameStatesAndGiveStartValues() {
    List<State> states = plugin().symbols().states();
    List<String> names = states.stream().map(State::name).toList();
    List<Infection.Seed> seeds = plugin().infection().map(Infection::seeds).orElse(List.of());
    for (At at : points()) {
      double[] start = plugin().symbols().defaultStart();
      for (Infection.Seed seed : seeds) {
        int index = names.indexOf(seed.state());
        assertTrue(index >= 0, "a seed for " + seed.state() + ", which is none of " + names);
        double value = seed.value().of(at.p.clone(), start.clone());
        assertTrue(
            Double.isFinite(value) && (value >= 0 || states.get(index).signed()),
            "the seed for " + seed.state() + " is " + value);
        start[index] = value;
      }
    }
  }

  @Test
  public void needsNameObservables() {
    Symbols symbols = plugin().symbols();
    for (double peak : new double[] {0, 20, PeakedCourse.DAYS}) {
      for (Need need : plugin().needs(new PeakedCourse(symbols, peak))) {
        assertTrue(
            need.observable() >= 0 && need.observable() < symbols.observables().size(),
            "there is no observable " + need.observable() + " for " + need.phase());
        assertFalse(
            Double.isNaN(need.from()) || Double.isNaN(need.to()), "no days for " + need.phase());
      }
    }
  }

  @Test
  public void derivativesOfTheRatesMatchDifferences() {
    Model model = plugin();
    int n = model.symbols().states().size();
    for (At at : points()) {
      Consumer<double[]> f = out -> model.rates(at.time, at.x, at.e[0], at.p, out);
      Consumer<double[]> byState = out -> model.ratesByState(at.time, at.x, at.e[0], at.p, out);
      Consumer<double[]> byControl = out -> model.ratesByControl(at.time, at.x, at.e[0], at.p, out);
      Consumer<double[]> byConstant =
          out -> model.ratesByConstant(at.time, at.x, at.e[0], at.p, out);
      assertDerivative("ratesByState", n, f, at.x, byState);
      assertDerivative("ratesByControl", n, f, at.e, byControl);
      assertDerivative("ratesByConstant", n, f, at.p, byConstant);
    }
  }

  @Test
  public void derivativesOfTheObservablesMatchDifferences() {
    Model model = plugin();
    int n = model.symbols().observables().size();
    for (At at : points()) {
      Consumer<double[]> g = out -> model.observe(at.time, at.x, at.p, out);
      assertDerivative(
          "observeByState", n, g, at.x, out -> model.observeByState(at.time, at.x, at.p, out));
      assertDerivative(
          "observeByConstant",
          n,
          g,
          at.p,
          out -> model.observeByConstant(at.time, at.x, at.p, out));
    }
  }

  @Test
  public void observablesArePositive() {
    Model model = plugin();
    double[] out = new double[model.symbols().observables().size()];
    for (At at : points()) {
      model.observe(at.time, at.x, at.p, out);
      assertTrue(Arrays.stream(out).allMatch(y -> y > 0), "observed " + Arrays.toString(out));
    }
  }

  @Test
  public void remembersNothingAndLeavesItsInputsAlone() {
    Model model = plugin();
    At at = points().get(0);
    assertStateless(
        () -> {
          double[] out = new double[at.x.length];
          model.rates(at.time, at.x, at.e[0], at.p, out);
          return Doubles.of(out);
        });
    assertArrayEquals(points().get(0).x, at.x, "the state after the calls");
    assertArrayEquals(points().get(0).p, at.p, "the constants after the calls");
  }

  /** Compares a Jacobian with central differences of f, made by changing {@code input} in place. */
  private static void assertDerivative(
      String method, int rows, Consumer<double[]> f, double[] input, Consumer<double[]> jacobian) {
    int columns = input.length;
    double[] exact = new double[rows * columns];
    // Twice, because the array may arrive holding what the method last wrote.
    jacobian.accept(exact);
    jacobian.accept(exact);
    double[] above = new double[rows];
    double[] below = new double[rows];
    for (int j = 0; j < columns; j++) {
      double value = input[j];
      double h = STEP * (value == 0 ? 1 : Math.abs(value));
      input[j] = value + h;
      f.accept(above);
      input[j] = value - h;
      f.accept(below);
      input[j] = value;
      for (int i = 0; i < rows; i++) {
        // Rounding in f grows with its largest term, even where the terms cancel.
        double terms = Math.abs(above[i]);
        for (int k = 0; k < columns; k++) {
          terms += Math.abs(exact[i * columns + k] * input[k]);
        }
        double difference = (above[i] - below[i]) / (2 * h);
        String entry = method + ", row " + i + ", column " + j;
        assertTrue(Double.isFinite(difference + terms), entry + " is not finite");
        double tolerance = 1e-5 * Math.abs(difference) + 1e-14 * terms / h;
        assertEquals(difference, exact[i * columns + j], tolerance, entry);
      }
    }
  }

  /** Points round the defaults. No state is zero there, since a zero would hide whole terms. */
  private List<At> points() {
    Symbols symbols = plugin().symbols();
    Control control = symbols.control();
    Random random = new Random(1);
    List<At> points = new ArrayList<>();
    for (int k = 0; k < POINTS; k++) {
      double[] x = symbols.defaultStart();
      Arrays.setAll(x, i -> (Math.abs(x[i]) + 1) * (0.5 + random.nextDouble()));
      double[] p = symbols.defaultConstants();
      Arrays.setAll(p, i -> p[i] * (0.9 + 0.1 * random.nextDouble()));
      double bound = k % 2 == 0 ? control.lower() : control.upper();
      double e = control.guess() + 0.2 * random.nextDouble() * (bound - control.guess());
      points.add(new At(30 * random.nextDouble(), x, new double[] {e}, p));
    }
    return points;
  }

  private List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    plugin().symbols().constants().forEach(constant -> names.add(constant.name()));
    plugin().symbols().states().forEach(state -> names.add(state.startName()));
    return names;
  }
}
