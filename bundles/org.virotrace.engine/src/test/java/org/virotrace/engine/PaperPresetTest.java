package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.virotrace.engine.Fixtures.ENGINE;
import static org.virotrace.engine.Fixtures.PAPER;
import static org.virotrace.engine.Fixtures.figure;
import static org.virotrace.engine.Fixtures.fit;
import static org.virotrace.engine.Fixtures.paperPatient;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.api.run.Iteration;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;

class PaperPresetTest {
  private static final Request GUESS = PAPER.with("optimizer.iterations", "0");

  /** The values come from an independent implementation in C and SciPy. */
  @ParameterizedTest
  @CsvSource({
    "1, 1117.9, 0.1206, 0.0485",
    "2, 1649.1, 0.1516, 0.0441",
    "3, 2365.6, 0.1832, 0.0467",
    "4, 2779.7, 0.1997, 0.0463"
  })
  void initialGuessGivesTheCheckValues(int patient, double objective, double r1, double r2) {
    Level level = fit(GUESS, paperPatient(patient)).lastLevel();
    assertThat(level.objective()).isCloseTo(objective, withinPercentage(1));
    assertThat(level.r1()).isCloseTo(r1, withinPercentage(1));
    assertThat(level.r2()).isCloseTo(r2, withinPercentage(1));
  }

  /** The paper's Table 4 as RMS, for virus and CD4: on its first mesh, then on its last. */
  @ParameterizedTest
  @CsvSource({
    "1, 1.68, 0.73, 1.73, 0.74",
    "2, 2.52, 0.79, 2.46, 0.79",
    "3, 3.13, 0.83, 3.00, 0.82",
    "4, 3.44, 0.78, 3.20, 0.78"
  })
  void bothMethodsBeatThePapersFiguresWithEitherSolver(
      int patient, double firstV, double firstCd4, double lastV, double lastCd4) {
    Stream.of("high-order", "implicit-euler")
        .parallel()
        .forEach(
            solver -> {
              List<Run> runs =
                  ENGINE.run(
                      Request.of(Task.COMPARE).withPreset("paper").withSolver(solver),
                      paperPatient(patient),
                      Monitor.NONE);
              assertThat(runs).extracting(Run::method).containsExactly("cga", "acga");
              assertThat(runs.get(0).lastLevel().rms().get("V")).isLessThan(firstV);
              assertThat(runs.get(0).lastLevel().rms().get("CD4")).isLessThan(firstCd4);
              assertThat(runs.get(1).lastLevel().rms().get("V")).isLessThan(lastV);
              assertThat(runs.get(1).lastLevel().rms().get("CD4")).isLessThan(lastCd4);
              assertThat(runs.get(1).lastLevel().objective())
                  .isLessThan(runs.get(0).lastLevel().objective());
              assertThat(runs.get(1).lastLevel().nodes()).isGreaterThan(364);
              for (Run run : runs) {
                assertThat(run.warnings())
                    .anyMatch(warning -> warning.contains("out of the model's reach"));
                assertThat(run.control().values().stream())
                    .allMatch(value -> value >= 1 && value <= 10);
              }
            });
  }

  @Test
  void dataWithinReachDrawNoWarning() {
    Run run = fit(GUESS, Fixtures.loads(0, 0, 7, 8, 30, 6.7, 100, 6.6));
    assertThat(run.warnings()).noneMatch(warning -> warning.contains("reach:"));
  }

  @Test
  void printedStepDivergesAndSaysThatItDidNotConverge() {
    Run run =
        fit(PAPER.with("cg.step", "printed").with("optimizer.iterations", "1"), paperPatient(3));
    assertThat(run.lastLevel().iterations().get(1).objective())
        .isGreaterThan(5 * run.lastLevel().iterations().get(0).objective());
    assertThat(run.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(run.warnings().get(0)).contains("did not converge");
  }

  @Test
  void gammaDecaysAsPrinted() {
    List<Iteration> history =
        fit(PAPER.with("optimizer.iterations", "3"), paperPatient(1)).lastLevel().iterations();
    assertThat(history)
        .extracting(Iteration::gamma)
        .containsExactly(0.1, 0.1 / Math.sqrt(2), 0.1 / Math.sqrt(3), 0.05);
  }

  @Test
  void gaussNewtonGoesBelowConjugateGradients() {
    Run run = fit(PAPER.withOptimizer("gauss-newton"), paperPatient(2));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.warnings())
        .anyMatch(warning -> warning.contains("another integrator may not repeat it"));
    assertThat(run.lastLevel().objective())
        .isLessThan(fit(PAPER, paperPatient(2)).lastLevel().objective());
  }

  @Test
  void rmsDoesNotRewardNodesButR1Does() {
    Level daily = fit(GUESS.with("ctl.beta", "0"), paperPatient(1)).lastLevel();
    Level fine =
        fit(GUESS.with("ctl.beta", "0").with("mesh.cell", "0.25"), paperPatient(1)).lastLevel();
    assertThat(fine.rms().get("V")).isCloseTo(daily.rms().get("V"), within(1e-6));
    assertThat(fine.r1()).isCloseTo(daily.r1() / 2, withinPercentage(1));
  }

  @Test
  void taperLowersTheObjectiveButNotTheRms() {
    Level whole = fit(GUESS, paperPatient(1)).lastLevel();
    Level tapered = fit(GUESS.with("misfit.taper", "0.5"), paperPatient(1)).lastLevel();
    assertThat(tapered.objective() / whole.objective()).isBetween(0.7, 0.8);
    assertThat(tapered.rms()).isEqualTo(whole.rms());
  }

  @Test
  void reproductionNumberIsThatOfThePublishedConstants() {
    assertThat(figure(fit(GUESS.with("ctl.beta", "0"), paperPatient(2)), "R0").value())
        .isCloseTo(42.79, within(0.005));
  }

  @Test
  void ctlFunctionsFollowTheirFormula() {
    Run run = fit(GUESS, paperPatient(2));
    double f = 0.1 / (1 + 10_001 * Math.exp(-34 / 2.5)) - 0.1 / (1 + 10_001 * Math.exp(15 / 5.0));
    assertThat(run.curves().get("f").at(35)).isCloseTo(f, within(1e-12));
    assertThat(run.curves().get("d").at(35)).isCloseTo(0.26 + 3.8 * f, within(1e-12));
    assertThat(run.curves().get("guess").at(35)).isCloseTo(1 + 3.8 * f, within(1e-12));
  }
}
