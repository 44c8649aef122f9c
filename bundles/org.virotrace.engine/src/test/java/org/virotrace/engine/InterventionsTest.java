package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;

/** Inputs, switches and doses against closed forms. */
class InterventionsTest {
  private static final String HEAD =
      "model m\ncontrol E = 1 in [0.1, 10]\nstate V = 100\nobserve V = V\n";

  /** A drug that is dosed, a switch on each patient's day, a corner, and a level that changes. */
  private static final String ALL =
      HEAD
          + """
          input start = 2.3
          input level = 1
          constant k = 0.7
          constant r = 0.2
          state A = 1/k
          dose A = (0, 1), (1.25, 2), (4.6, 1)
          dA/dt = -k*A
          ddt_V = (if(t < start, r, -r*level)*E - 0.1*A/(1 + A) + 0.01*abs(t - 3.7))*V
          prior k spread 0.5
          prior r spread 0.5
          prior V0 spread 1
          """;

  private static Request request(String text, String solver) {
    return Request.of(Task.SIMULATE).withModelSource(text).withSolver(solver);
  }

  private static void assertFollows(Request request, String state, DoubleUnaryOperator truth) {
    Trajectory solved = Fixtures.ENGINE.simulate(request, Curve.constant(1), 6);
    for (int day = 0; day <= 6; day++) {
      assertThat(solved.get(state).get(day))
          .as("day " + day)
          .isCloseTo(
              truth.applyAsDouble(day),
              withinPercentage(request.solver().equals("high-order") ? 1e-4 : 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"high-order", "implicit-euler"})
  void dosesAddUpAndASampleAtADosesTimeComesBeforeIt(String solver) {
    assertFollows(
        request(HEAD + "dose V\nd/dt(V) = -0.2*E*V", solver).with(Dosing.SETTING, "0.4:50,2:300"),
        "V",
        t ->
            100 * Math.exp(-0.2 * t)
                + (t > 0.4 ? 50 * Math.exp(-0.2 * (t - 0.4)) : 0)
                + (t > 2 ? 300 * Math.exp(-0.2 * (t - 2)) : 0));
  }

  @Test
  void aSimulationDropsNoDoseBeforeItsStart() {
    Request early =
        request(HEAD + "dose V\nd/dt(V) = -E*V", "high-order").with(Dosing.SETTING, "-0.5:50");
    assertThatThrownBy(() -> Fixtures.ENGINE.simulate(early, Curve.constant(1), 6))
        .hasMessageContaining("the dose on day -0.5");
  }

  /**
   * Even Euler's steps are exact for a rate that is constant between switches, if they end at each.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if(t < 2.3456, 1, 3)                    | 2.3456 + 3*3.6544
          if(t >= 2.4 and t <= 2.4001, 1e4, 0)    | 1
          if(t - floor(t) < 0.123, 1, 0)          | 6*0.123
          if(t^2 > 2, 1, 0)                       | 6 - sqrt(2)
          if(sin(t) > 0, 1, t > 5.5, 2, 0)        | 3.141592653589793 + 1
          level                                   | 2*0.777 + 5*2.223
          if(t < level, 1, 0)                     | 3
          """)
  void everySolverStopsExactlyAtEachSwitch(String rate, String integral) {
    for (String solver : List.of("high-order", "implicit-euler")) {
      Trajectory solved =
          Fixtures.ENGINE.simulate(
              request(
                      HEAD
                          + "input level = 2\nconstant sum = "
                          + integral
                          + "\nd/dt(V) = E*"
                          + rate,
                      solver)
                  .with("level", "0.777:5,3:0"),
              Curve.constant(1),
              6,
              1,
              List.of("V", "sum"));
      assertThat(solved.get("V").last() - 100)
          .as(solver)
          .isCloseTo(solved.get("sum").last(), within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"high-order", "implicit-euler"})
  void growthTurnsToDecayOnThePatientsDay(String solver) {
    assertFollows(
        request(HEAD + "input start = 0\nd/dt(V) = if(t < start, 0.2, -0.3)*E*V", solver)
            .with("start", "2.6"),
        "V",
        t -> 100 * Math.exp(0.2 * Math.min(t, 2.6) - 0.3 * Math.max(0, t - 2.6)));
  }

  @ParameterizedTest
  @CsvSource({
    "high-order,steps",
    "high-order,linear",
    "implicit-euler,steps",
    "implicit-euler,linear"
  })
  void gradientsStayExact(String solver, String shape) {
    Request check =
        request(ALL, solver)
            .withTask(Task.CHECK)
            .with("level", "3.1:2,5.2:0.5")
            .with("control.shape", shape);
    assertThat(Fixtures.ENGINE.check(check).order()).isCloseTo(2, within(0.1));
  }

  @Test
  void aFitFindsTheConstantsAndRecordsTheTherapy() {
    Request truth = request(ALL, "high-order").with("start", "3.5").with("r", "0.3");
    Trajectory solved = Fixtures.ENGINE.simulate(truth, Curve.constant(1), 8);
    List<Sample> samples =
        IntStream.rangeClosed(0, 8)
            .mapToObj(day -> new Sample(day, "V", solved.get("V").get(day)))
            .toList();
    Run run =
        Fixtures.fit(
            Fixtures.FIT.withModelSource(ALL).with("noise.V", "0.01"),
            new Patient(
                "p", samples, new Origin("", ""), Map.of("start", "3.5"), Optional.empty()));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.constants().get("r") * run.control().at(6)).isCloseTo(0.3, withinPercentage(10));
    assertThat(run.curves().get(Run.DOSES).time().toArray()).containsExactly(0, 1.25, 4.6);
    assertThat(run.curves().get(Run.SWITCHES).time().toArray()).containsExactly(3.5, 3.7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constant on = 2;prior on spread 1;d/dt(V) = -E*V*(t > on) | on sets the time of a switch
          d/dt(V) = -E*V*(V > 50)                                   | has a switch on a state
          d/dt(V) = -V*(E > 2)                                      | has a switch on a state or on the control
          """)
  void aSwitchWhoseTimeWouldMoveIsNotFitted(String lines, String reason) {
    assertThatThrownBy(
            () ->
                Fixtures.fit(
                    Fixtures.FIT.withModelSource(HEAD + lines.replace(';', '\n')),
                    Fixtures.loads(0, 2, 1, 1.8, 3, 1.5, 5, 1.4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aSmoothPulseOfOneHourIsNotSteppedOver() {
    String text =
        HEAD
            + "state A = 0\nlet dose = 1250*(tanh(200*(t - 3.3)) - tanh(200*(t - 3.34)))\nd/dt(A) = dose\nd/dt(V) = -E*V";
    assertThat(Fixtures.ENGINE.simulate(request(text, ""), Curve.constant(1), 5).get("A").last())
        .isCloseTo(100, within(1e-3));
  }

  @Test
  void aStartValueFollowsItsConstantsUnlessItIsSet() {
    Request request = request(ALL, "").with("k", "0.25");
    assertThat(Fixtures.ENGINE.simulate(request, Curve.constant(1), 1).get("A").get(0))
        .isEqualTo(4);
    assertThat(
            Fixtures.ENGINE.simulate(request.with("A0", "7"), Curve.constant(1), 1).get("A").get(0))
        .isEqualTo(7);
  }

  @Test
  void aPowerBelowOneOfAStateAtZeroDoesNotStopAFit() {
    String text =
        HEAD
            + "constant k = 0.5\nprior k spread 1\nstate A = 0\nd/dt(A) = 1e-6*V - 0.1*A\nd/dt(V) = (1.5 - E - k*A^0.8/(1 + A^0.8))*V\nprior V0 = first(V) spread 1";
    assertThat(
            Fixtures.fit(
                    Fixtures.FIT.withModelSource(text),
                    Fixtures.loads(0, 3, 3, 4.5, 7, 6, 14, 5.5, 21, 5))
                .status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void anObservedLogarithmIsPointedOut() {
    String text = HEAD.replace("V = V", "V = log10(V)") + "d/dt(V) = (1 - E)*V";
    Run run =
        Fixtures.fit(
            Fixtures.FIT.withModelSource(text), Fixtures.loads(0, 1, 2, 1.1, 4, 1.2, 6, 1.1));
    assertThat(Fixtures.notices(run, Notice.Severity.WARNING))
        .anyMatch(one -> one.contains("Observables are linear"));
  }

  /** V' = -rate E V, with doses into V. */
  private static final class InJava implements Model {
    @Override
    public String id() {
      return "in-java";
    }

    @Override
    public String description() {
      return "Decay at a rate that the data give";
    }

    @Override
    public Symbols symbols() {
      return new Symbols(
          List.of(new State("V", "V", "", 100, false)),
          List.of(new Constant("rate", "Rate", "", 0.1)),
          List.of(new Observable("V", "V", "", 0.2)),
          new Control("E", "E", "", 1, 0.1, 10),
          List.of("rate"),
          Optional.of(Dosing.into("V")));
    }

    @Override
    public void rates(double time, double[] x, double control, double[] p, double[] out) {
      out[0] = -p[0] * control * x[0];
    }

    @Override
    public void observe(double time, double[] x, double[] p, double[] out) {
      out[0] = x[0];
    }

    @Override
    public void ratesByState(double time, double[] x, double control, double[] p, double[] out) {
      out[0] = -p[0] * control;
    }

    @Override
    public void ratesByControl(double time, double[] x, double control, double[] p, double[] out) {
      out[0] = -p[0] * x[0];
    }

    @Override
    public void ratesByConstant(double time, double[] x, double control, double[] p, double[] out) {
      out[0] = -control * x[0];
    }

    @Override
    public void observeByState(double time, double[] x, double[] p, double[] out) {
      out[0] = 1;
    }
  }

  @Test
  void aJavaModelTakesInputsAndDosesToo() {
    Request request =
        Request.of(Task.SIMULATE)
            .withModel("in-java")
            .with("rate", "1.5:0.4")
            .with(Dosing.SETTING, "2.5:10");
    Engine engine = Engines.with(new InJava());
    assertThat(engine.simulate(request, Curve.constant(1), 4).get("V").last())
        .isCloseTo(100 * Math.exp(-0.15 - 1) + 10 * Math.exp(-0.6), within(1e-4));
    assertThat(engine.check(request.withTask(Task.CHECK)).passed()).isTrue();
  }
}
