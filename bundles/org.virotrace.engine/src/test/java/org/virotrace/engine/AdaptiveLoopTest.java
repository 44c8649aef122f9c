package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.virotrace.engine.Fixtures.ENGINE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Settings;
import org.virotrace.api.Steps;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;

class AdaptiveLoopTest {
  private static final Request SHORT =
      Request.of(Task.TWIN)
          .with("until", "32")
          .with("mesh.coarse", "4")
          .with("refine.levels", "3")
          .withOptimizer("gauss-newton");

  @Test
  void acgaReachesTheErrorOf128CellsWithAtMost40() {
    List<Run> runs = ENGINE.twin(Request.of(Task.TWIN), null, Monitor.NONE);
    Level uniform = runs.get(0).lastLevel();
    assertThat(uniform.control().cells()).isEqualTo(128);
    assertThat(uniform.error()).isCloseTo(0.035, within(0.001));
    assertThat(runs.get(1).levels().get(0).control().cells()).isEqualTo(16);
    assertThat(runs.get(1).control().cells()).isLessThanOrEqualTo(40);
    assertThat(runs.get(1).lastLevel().error()).isLessThan(uniform.error());
  }

  @ParameterizedTest
  @ValueSource(strings = {"residual", "jump", "functional", "uniform"})
  void everyCriterionLowersTheErrorAndSplitsWhatItMarked(String criterion) {
    List<Level> levels =
        ENGINE.twin(SHORT.withCriterion(criterion), null, Monitor.NONE).get(1).levels();
    assertThat(levels).hasSize(4);
    assertThat(levels.get(3).error()).isLessThan(0.6 * levels.get(0).error());
    for (int k = 0; k < 3; k++) {
      Steps coarse = levels.get(k).control();
      DoubleStream middles =
          levels.get(k).marking().cells().stream()
              .mapToDouble(cell -> coarse.mesh().get(cell) + coarse.width(cell) / 2);
      assertThat(levels.get(k + 1).control().mesh().toArray())
          .containsExactly(DoubleStream.concat(coarse.mesh().stream(), middles).sorted().toArray());
    }
  }

  @Test
  void theoremThreeBoundsTheDistanceToTheMinimiserOnAFinerMesh() {
    List<Run> runs =
        ENGINE.twin(
            SHORT.with("tikhonov.gamma", "0.1").with("mesh.cell", "0.125"), null, Monitor.NONE);
    Steps fine = runs.get(0).control();
    for (Level level : runs.get(1).levels()) {
      double distance =
          Math.sqrt(
              IntStream.range(0, fine.cells())
                  .mapToDouble(
                      i ->
                          0.125
                              * Math.pow(
                                  fine.values().get(i) - level.control().at(fine.mesh().get(i)), 2))
                  .sum());
      assertThat(level.estimates().residual()).isBetween(distance, 20 * distance);
      assertThat(level.estimates().jump()).isGreaterThan(distance);
      assertThat(level.estimates().functional())
          .isGreaterThan(level.objective() - runs.get(0).lastLevel().objective());
    }
  }

  @Test
  void newMeshStartsFromTheComputedControlOrFromTheGuess() {
    List<Level> computed = ENGINE.twin(SHORT, null, Monitor.NONE).get(1).levels();
    assertThat(computed.get(1).iterations().get(0).objective())
        .isCloseTo(computed.get(0).objective(), withinPercentage(0.01));
    List<Level> initial =
        ENGINE.twin(SHORT.with("refine.carry", "initial"), null, Monitor.NONE).get(1).levels();
    assertThat(initial.get(1).iterations().get(0).objective())
        .isCloseTo(initial.get(0).iterations().get(0).objective(), withinPercentage(0.01));
  }

  @Test
  void residualIsZeroWhereABoundBlocksTheDescent() {
    Run run =
        Engines.with(new Growth(0))
            .twin(
                SHORT.withModel("growth").with("control.upper", "3"),
                Curve.constant(4),
                Monitor.NONE)
            .get(1);
    assertThat(run.control().values().stream()).containsOnly(3.0);
    assertThat(run.lastLevel().estimates().residual()).isZero();
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("leaves the bounds"));
  }

  @ParameterizedTest
  @CsvSource({
    "refine.max-cells, 5, limit of 5 cells",
    "refine.tolerance, 1e9, within the tolerance",
    "refine.levels, 0, limit of 0 refinements"
  })
  void loopSaysWhyItStopped(String key, String value, String reason) {
    assertThat(ENGINE.twin(SHORT.with(key, value), null, Monitor.NONE).get(1).reason())
        .contains(reason);
  }

  @Test
  void loopLosesPatienceWithSplitsThatDoNotHelp() {
    Engine engine =
        Engines.with(
            new Scripted(
                solution ->
                    new Marking(
                        Doubles.generate(solution.cells(), i -> 1),
                        1,
                        List.of(solution.cells() - 1))));
    Run run =
        engine
            .twin(SHORT.withCriterion("scripted").with("refine.levels", "30"), null, Monitor.NONE)
            .get(1);
    assertThat(run.reason()).contains("stopped falling");
  }

  static Stream<Arguments> nonsense() {
    Function<Doubles, Marking> outside = ones -> new Marking(ones, 1, List.of(ones.size()));
    Function<Doubles, Marking> shortened = ones -> new Marking(Doubles.of(1), 1, List.of(0));
    Function<Doubles, Marking> notFinite =
        ones -> new Marking(ones.map(one -> Double.NaN), 1, List.of(0));
    Function<Doubles, Marking> nothing = ones -> null;
    Function<Doubles, Marking> gone =
        ones -> {
          throw new NoClassDefFoundError("Helper");
        };
    return Stream.of(
        Arguments.of(outside, "marked cell 5"),
        Arguments.of(shortened, "1 indicators for 5 cells"),
        Arguments.of(notFinite, "not finite"),
        Arguments.of(nothing, "no marking"),
        Arguments.of(gone, "removed or updated"));
  }

  @ParameterizedTest
  @MethodSource("nonsense")
  void faultyCriterionIsNamedAndLosesNoLevel(Function<Doubles, Marking> second, String cause) {
    Engine engine =
        Engines.with(
            new Scripted(
                solution -> {
                  Doubles ones = Doubles.generate(solution.cells(), i -> 1);
                  return solution.level() == 0
                      ? new Marking(ones, 1, List.of(2))
                      : second.apply(ones);
                }));
    Run run = engine.twin(SHORT.withCriterion("scripted"), null, Monitor.NONE).get(1);
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.reason()).contains("criterion scripted", cause);
    assertThat(run.levels()).hasSize(2);
  }

  @Test
  void errorInAModelsSummaryLosesNoLevel() {
    List<Run> runs =
        Engines.with(new Growth(4)).twin(SHORT.withModel("growth"), null, Monitor.NONE);
    assertThat(runs).extracting(Run::status).containsExactly(Status.FAILED, Status.FAILED);
    assertThat(runs.get(1).reason()).contains("no summary");
    assertThat(runs.get(1).levels()).hasSize(4);
  }

  @Test
  void cancellingKeepsFinishedRunsAndLevels() {
    List<Run> finished = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          private boolean cancelled;

          @Override
          public boolean wantsPreview() {
            return true;
          }

          @Override
          public void preview(Run run) {
            assertThat(run.status()).isEqualTo(Status.RUNNING);
            cancelled = run.levels().size() == 3;
          }

          @Override
          public boolean cancelled() {
            return cancelled;
          }

          @Override
          public void finished(Run run) {
            finished.add(run);
          }
        };
    List<Run> runs = ENGINE.twin(SHORT, null, monitor);
    assertThat(runs)
        .isEqualTo(finished)
        .extracting(Run::status)
        .containsExactly(Status.CONVERGED, Status.CANCELLED);
    assertThat(runs.get(1).levels()).hasSize(2);
  }

  private record Scripted(Function<MeshSolution, Marking> rule) implements RefinementCriterion {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public String description() {
      return "Follows the test";
    }

    @Override
    public Marking mark(MeshSolution solution, Settings settings) {
      return rule.apply(solution);
    }
  }
}
