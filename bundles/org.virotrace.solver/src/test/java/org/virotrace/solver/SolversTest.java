package org.virotrace.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Settings;
import org.virotrace.api.model.State;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.SolveException;
import org.virotrace.api.solver.Solver;

class SolversTest {
  private static final double[] START = {1_125_000, 0, 1};

  /** A solver by the name of its scheme, with further settings as keys and values in turn. */
  private static Integrator integrator(String scheme, OdeSystem system, String... more) {
    Map<String, String> settings = new HashMap<>(Map.of("high-order.scheme", scheme));
    for (int i = 0; i < more.length; i += 2) {
      settings.put(more[i], more[i + 1]);
    }
    Solver solver = "euler".equals(scheme) ? new ImplicitEulerSolver() : new HighOrderSolver();
    return solver.integrator(system, Settings.of(settings));
  }

  /** The state at the end of each day. */
  private static double[][] daily(
      Integrator integrator, double[] start, int days, IntToDoubleFunction control)
      throws SolveException {
    double[][] states = new double[days + 1][start.length];
    integrator.start(0, start);
    for (int day = 1; day <= days; day++) {
      integrator.advance(day, control.applyAsDouble(day), states[day]);
    }
    return states;
  }

  @ParameterizedTest
  @ValueSource(strings = {"switching", "explicit", "implicit"})
  void highOrderMatchesTheReferenceTrajectory(String scheme) throws SolveException {
    double[][] reference = {
      {1, 6.050672, -0.938845, 1.266427},
      {3, 6.049622, 2.364877, 4.570544},
      {5, 5.866044, 5.521124, 7.780398},
      {7, 3.247751, 5.643712, 8.346951},
      {14, 4.294696, 4.367514, 7.048355},
      {28, 4.813293, 4.255858, 6.856402},
      {100, 4.716462, 4.260921, 6.880439},
      {363, 4.716229, 4.260793, 6.880355}
    };
    double[][] states = daily(integrator(scheme, Equations.hiv(2.4)), START, 363, day -> 2);
    for (double[] row : reference) {
      for (int i = 0; i < 3; i++) {
        assertThat(Math.log10(states[(int) row[0]][i]))
            .as("state %d on day %s", i, row[0])
            .isCloseTo(row[i + 1], within(1e-4));
      }
    }
  }

  /** x' = (1 + t) x (1 - x) is a logistic curve in t + t^2 / 2. */
  @ParameterizedTest
  @CsvSource({"euler, 1, 0.015625", "implicit, 4, 0.0625", "explicit, 5, 0.015625"})
  void errorFallsWithTheOrderUnderStepHalving(String scheme, int order, double step)
      throws SolveException {
    Equations logistic =
        Equations.of(1, (t, x, e) -> new double[] {e * (1 + t) * x[0] * (1 - x[0])});
    double exact = 1 / (1 + 9 * Math.exp(-4));
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      String h = Double.toString(step / (1 << i));
      Integrator integrator =
          integrator(
              scheme,
              logistic,
              "implicit-euler.step",
              h,
              "high-order.max-step",
              h,
              "high-order.tolerance",
              "1");
      errors[i] = Math.abs(daily(integrator, new double[] {0.1}, 2, day -> 1)[2][0] - exact);
      assertThat(integrator.steps()).isEqualTo((int) (2 / step) << i);
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({
    "switching, 10, 2.4",
    "switching, 2, 1e4",
    "switching, 10, 1e4",
    "euler, 10, 2.4",
    "euler, 2, 1e4",
    "euler, 10, 1e4"
  })
  void statesStayPositive(String scheme, double control, double clearance) throws SolveException {
    double[][] states =
        daily(integrator(scheme, Equations.hiv(clearance)), START, 200, day -> control);
    assertThat(Arrays.stream(states).skip(1).flatMapToDouble(Arrays::stream).min().orElseThrow())
        .isPositive();
  }

  @Test
  void eulerShortensAStepThatWouldTurnTheVirusNegative() throws SolveException {
    double[][] states =
        daily(
            integrator("euler", Equations.hiv(2.4), "implicit-euler.step", "1"),
            START,
            1,
            day -> 2);
    assertThat(states[1][2]).isBetween(18.0, 40.0);
  }

  @Test
  void stiffProblemTakesFewStepsAndStaysAccurate() throws SolveException {
    // The second state follows the first with the closed form below.
    double fast = 1e6;
    Integrator integrator =
        integrator(
            "switching", Equations.of(2, (t, x, e) -> new double[] {-x[0], fast * (x[0] - x[1])}));
    double[][] states = daily(integrator, new double[] {1, 5}, 20, day -> 0);
    assertThat(states[20][1]).isCloseTo(Math.exp(-20) * fast / (fast - 1), withinPercentage(0.01));
    assertThat(integrator.steps()).isLessThan(400);
  }

  @Test
  void stateFallsByEightyDecadesAndReturns() throws SolveException {
    Integrator integrator =
        integrator("switching", Equations.of(2, (t, x, e) -> new double[] {0, e * x[1]}));
    double[][] states = daily(integrator, new double[] {1e6, 1}, 92, day -> day <= 46 ? -4 : 4);
    assertThat(states[46][1]).isLessThan(1e-79);
    assertThat(states[92][1]).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"switching, 0.01", "implicit, 0.01", "euler, 2"})
  void longChainFillsFromZero(String scheme, double percent) throws SolveException {
    Equations chain =
        Equations.of(
            20,
            (t, x, e) ->
                IntStream.range(0, 20).mapToDouble(i -> (i == 0 ? 0 : x[i - 1]) - x[i]).toArray());
    double[] start = new double[20];
    start[0] = 1;
    double poisson =
        Math.exp(-19)
            * IntStream.rangeClosed(1, 19).mapToDouble(k -> 19.0 / k).reduce(1, (a, b) -> a * b);
    assertThat(daily(integrator(scheme, chain), start, 19, day -> 0)[19][19])
        .isCloseTo(poisson, withinPercentage(percent));
  }

  @Test
  void signedStatesCrossZero() throws SolveException {
    List<State> signed = List.of(new State("x", "", "", 1, true), new State("v", "", "", 0, true));
    Equations spring = new Equations(signed, (t, x, e) -> new double[] {x[1], -x[0]});
    assertThat(daily(integrator("switching", spring), new double[] {1, 0}, 10, day -> 0)[10][0])
        .isCloseTo(Math.cos(10), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"switching", "euler"})
  void blowUpIsAFailureThatNamesTimeAndState(String scheme) {
    Integrator integrator =
        integrator(scheme, Equations.of(1, (t, x, e) -> new double[] {x[0] * x[0]}));
    assertThatThrownBy(() -> daily(integrator, new double[] {0.4}, 5, day -> 0))
        .isInstanceOfSatisfying(
            SolveException.class, failure -> assertThat(failure.time()).isBetween(2.0, 2.51))
        .hasMessageContaining("days after the start, at x0 = ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"switching", "euler"})
  void stateDrivenBelowZeroIsAFailure(String scheme) {
    Integrator integrator = integrator(scheme, Equations.of(1, (t, x, e) -> new double[] {-1}));
    assertThatThrownBy(() -> daily(integrator, new double[] {1.5}, 3, day -> 0))
        .hasMessageContaining("1.5 days")
        .hasMessageContaining("x0 would become negative");
  }

  @ParameterizedTest
  @CsvSource({"explicit, 2.4", "implicit, 2.4", "euler, 2.4", "switching, 1e4", "euler, 1e4"})
  void pullBackIsTheDerivativeOfTheSolve(String scheme, double clearance) throws SolveException {
    Integrator integrator = integrator(scheme, Equations.hiv(clearance));
    double[] inputs = {8e5, 300, 2e5, 3};
    daily(integrator, Arrays.copyOf(inputs, 3), 2, day -> inputs[3]);
    double[] byState = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    double[] byControl = new double[3];
    integrator.pullBack(1, 3, byState, byControl);
    integrator.pullBack(0, 3, byState, byControl);
    for (int j = 0; j < 4; j++) {
      double[][] ends = new double[2][];
      for (int side = 0; side < 2; side++) {
        double[] moved = inputs.clone();
        moved[j] *= side == 0 ? 1 + 1e-7 : 1 - 1e-7;
        ends[side] = daily(integrator, Arrays.copyOf(moved, 3), 2, day -> moved[3])[2];
      }
      for (int i = 0; i < 3; i++) {
        double elasticity = (j < 3 ? byState[3 * i + j] : byControl[i]) * inputs[j] / ends[0][i];
        assertThat(elasticity)
            .isCloseTo((ends[0][i] - ends[1][i]) / ends[0][i] / 2e-7, within(2e-5));
      }
    }
  }

  @Test
  void derivativeStaysTameOnASmoothSolution() throws SolveException {
    // At rest the error estimate is zero, and would allow any step.
    Integrator integrator =
        integrator("switching", Equations.of(1, (t, x, e) -> new double[] {e - 8 * x[0]}));
    daily(integrator, new double[] {1}, 1, day -> 8);
    double[] byState = {1};
    integrator.pullBack(0, 1, byState, new double[1]);
    assertThat(byState[0]).isCloseTo(Math.exp(-8), within(0.05));
  }
}
