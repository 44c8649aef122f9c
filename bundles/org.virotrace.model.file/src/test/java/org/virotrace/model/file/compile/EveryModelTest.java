package org.virotrace.model.file.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Model;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.TaylorTest;
import org.virotrace.engine.Engines;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.model.file.Texts;
import org.virotrace.model.hiveclipse.HivEclipse;
import org.virotrace.model.hivtreatment.HivTreatment;

/** Nothing outside a model knows about HIV or three states. */
class EveryModelTest {
  private static final List<String> SOLVERS = List.of("high-order", "implicit-euler");

  static Stream<Named<Model>> models() {
    return Stream.concat(
            Stream.of(new HivEclipse(), new HivTreatment()),
            Stream.of(
                    Texts.HIV,
                    Texts.example("influenza.model"),
                    Texts.ONE_STATE,
                    Texts.chain(20),
                    Texts.STIFF)
                .map(FileModel::new))
        .map(model -> Named.of(model.id(), model));
  }

  @ParameterizedTest
  @MethodSource("models")
  void passesTheTaylorTestWithEverySolver(Model model) {
    for (String solver : SOLVERS) {
      TaylorTest test =
          Engines.with(model)
              .check(Request.of(Task.CHECK).withModel(model.id()).withSolver(solver));
      assertEquals(2, test.order(), 0.2, solver);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void isFittedByEveryOptimizerAndCriterion(Model model) {
    Engine engine = Engines.with(model);
    Request fit =
        Request.of(Task.FIT)
            .withModel(model.id())
            .with("mesh.coarse", "4")
            .with("optimizer.iterations", "15");
    Control control = model.symbols().control();
    Doubles truth =
        engine
            .simulate(
                Request.of(Task.SIMULATE).withModel(model.id()),
                Curve.constant(1.2 * control.guess()),
                8)
            .get("V");
    Patient patient =
        new Patient(
            "made",
            IntStream.of(0, 1, 2, 3, 4, 6, 8)
                .mapToObj(day -> new Sample(day, "V", truth.get(day)))
                .toList(),
            new Origin("", ""));
    // These samples begin at the declared start, which is no infection's.
    assertAllFit(
        engine,
        model.infection().isPresent() ? fit.with("start.at", "first-sample") : fit,
        patient);
  }

  static Stream<Named<Model>> infected() {
    return Stream.<Model>of(new HivEclipse(), new FileModel(Texts.example("my-hiv.model")))
        .map(model -> Named.of(model.id(), model));
  }

  @ParameterizedTest
  @MethodSource("infected")
  void isFittedFromInfectionByEveryOptimizerAndCriterion(Model model) {
    Patient patient =
        PatientFiles.read(
                Path.of(System.getProperty("virotrace.root"), "examples", "patients.csv"),
                ReadOptions.of(model.symbols().observables()))
            .patients()
            .get(0);
    assertAllFit(
        Engines.with(model),
        Request.of(Task.FIT)
            .withModel(model.id())
            .with("mesh.coarse", "16")
            .with("optimizer.iterations", "120"),
        patient);
  }

  private static void assertAllFit(Engine engine, Request fit, Patient patient) {
    int turn = 0;
    for (String optimizer : List.of("gauss-newton", "cg")) {
      for (String criterion : List.of("residual", "jump", "functional", "uniform")) {
        Request request =
            fit.withOptimizer(optimizer)
                .withCriterion(criterion)
                .withSolver(SOLVERS.get((turn++ + turn / 5) % 2))
                .with("refine.levels", "1")
                .with("calibration.starts", "1")
                .with("smoothness.value", "0.2");
        Run run = engine.run(request, patient, Monitor.NONE).get(0);
        assertTrue(rms(run) < 0.15, request + ": " + rms(run));
        assertNotEquals(Status.FAILED, run.status(), request.toString());
      }
    }
  }

  @Test
  void theInfluenzaExampleFitsAnUntreatedGroup() {
    Path file = Path.of(System.getProperty("virotrace.data", ""), "influenza-hours.csv");
    assumeTrue(Files.isRegularFile(file), "virotrace.data does not hold the file");
    Model model = new FileModel(Texts.example("influenza.model"));
    Patient group =
        PatientFiles.read(
                file,
                ReadOptions.of(model.symbols().observables())
                    .with(ReadOption.COLUMN, "txtime=patient"))
            .patients()
            .get(2);
    assertTrue(
        rms(
                Engines.with(model)
                    .run(Request.of(Task.FIT).withModel("influenza"), group, Monitor.NONE)
                    .get(0))
            < 0.2);
  }

  private static double rms(Run run) {
    return Math.sqrt(
        run.samples().stream()
            .filter(each -> !each.sample().censored())
            .mapToDouble(each -> Math.pow(Math.log10(each.fitted() / each.sample().value()), 2))
            .average()
            .orElseThrow());
  }
}
