package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.virotrace.engine.Fixtures.ENGINE;
import static org.virotrace.engine.Fixtures.FIT;
import static org.virotrace.engine.Fixtures.acute;
import static org.virotrace.engine.Fixtures.fit;
import static org.virotrace.engine.Fixtures.loads;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.RunException;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;

class RequestsTest {
  @Test
  void defaultsAreFilledInOnce() {
    Request resolved = ENGINE.resolve(FIT.with("rho", " 5e2"));
    assertThat(resolved)
        .isEqualTo(
            new Request(
                Task.FIT,
                "patient",
                "hiv-acute",
                "high-order",
                "gauss-newton",
                "none",
                "",
                Map.of("rho", "500")));
    assertThat(ENGINE.resolve(resolved)).isEqualTo(resolved);
  }

  @ParameterizedTest
  @CsvSource({
    "gamma, 1, There is no setting 'gamma'",
    "iterations, 1, did you mean optimizer.iterations?",
    "rho, -1, 'rho must be a number of at least 0, or auto'",
    "control.lower, 200, must be below control.upper",
    "control.guess, 500, must lie between the bounds",
    "mesh.cell, 0.001, raise mesh.cell",
    "profile, c, free it with the setting c.spread"
  })
  void badSettingIsRefusedWithTheWayOut(String key, String value, String message) {
    assertThatThrownBy(() -> fit(FIT.with(key, value), Fixtures.paperPatient(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void unknownIdListsTheKnownOnes() {
    assertThatThrownBy(() -> ENGINE.resolve(FIT.withSolver("rk4")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'rk4'")
        .hasMessageContaining("high-order, implicit-euler");
  }

  @ParameterizedTest
  @ValueSource(strings = {"patient", "paper"})
  void tooLittleDataSaysWhatIsMissing(String preset) {
    assertThatThrownBy(() -> fit(FIT.withPreset(preset), loads(0, 3, 7, 6, 7, 6.1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("samples of V (Viral load) on at least 3 days");
    assertThatThrownBy(() -> fit(FIT.withPreset(preset), acute().subList(8, 11)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too little data");
  }

  @Test
  void absurdSpanPointsAtTheUnit() {
    assertThatThrownBy(() -> fit(FIT, loads(0, 3, 86_400, 6, 1e6, 4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unit of time");
  }

  @Test
  void foreignObservableIsLeftOutAloud() {
    List<Sample> samples = acute();
    samples.add(new Sample(3, "CD8", 400));
    assertThat(fit(FIT, samples).warnings())
        .anyMatch(warning -> warning.contains("CD8 are left out"));
  }

  @Test
  void failedSolveIsAFailureThatNamesTimeAndState() {
    assertThatThrownBy(() -> fit(Fixtures.PAPER.with("V0", "0"), acute()))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("0 days after the start, at T = 1125000, I = 0, V = 0");
  }

  @Test
  void simulationFollowsAControlOfStraightLines() {
    Curve control = new Curve(Doubles.of(0, 4.5, 20), Doubles.of(1, 9, 3));
    Trajectory states =
        ENGINE.simulate(Request.of(Task.SIMULATE).with("rho", "500"), control, 12.5);
    Map<String, Double> constants =
        Map.of(
            "s", 1e4, "mu", 0.01, "beta1", 2.4e-8, "beta2", 2.4e-8, "d", 0.26, "c", 2.4, "rho",
            500.0);
    double[] expected =
        Reference.advance(constants, control::at, 0, 12.5, new double[] {1_125_000, 0, 1});
    assertThat(states.time().size()).isEqualTo(14);
    assertThat(states.get("V").last()).isCloseTo(expected[2], withinPercentage(0.01));
  }

  @Test
  void secondPluginWithAnIdWaitsUntilTheFirstHasGone() {
    Growth first = new Growth(0);
    RegistryEngine engine = Engines.build(first);
    AtomicInteger changes = new AtomicInteger();
    engine.addListener(changes::incrementAndGet);
    engine.registry().add(Provider.Kind.MODEL, new Growth(1), "second", "2.0.0");
    assertThat(engine.rejections())
        .singleElement()
        .asString()
        .contains("second", "'growth' is already taken");
    engine.registry().remove(Provider.Kind.MODEL, first);
    assertThat(engine.rejections()).isEmpty();
    assertThat(engine.providers())
        .filteredOn(one -> one.id().equals("growth"))
        .extracting(Provider::bundle)
        .containsExactly("second");
    assertThat(changes).hasValue(2);
  }
}
