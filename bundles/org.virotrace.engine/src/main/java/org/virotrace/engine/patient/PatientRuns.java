package org.virotrace.engine.patient;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.engine.loop.AdaptiveLoop;
import org.virotrace.engine.loop.Outcome;
import org.virotrace.engine.loop.Previews;
import org.virotrace.engine.loop.Runs;
import org.virotrace.engine.loop.Stage;
import org.virotrace.engine.loop.Transfer;
import org.virotrace.engine.problem.Formulation;
import org.virotrace.engine.problem.Ledger;
import org.virotrace.engine.problem.MeshProblem;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.setup.Options;
import org.virotrace.engine.setup.Study;
import org.virotrace.engine.setup.Toolset;

/** Runs a study of the preset {@code patient}. */
public final class PatientRuns {
  private PatientRuns() {}

  /** Hands over one run for a fit, and otherwise CGA's and then ACGA's. */
  public static void run(Study given, Stage stage, Consumer<Run> results) {
    Toolset tools = given.configuration().tools();
    boolean fit = tools.request().task() == Task.FIT;
    boolean checks =
        given.settings().flag(Options.CROSS_VALIDATE) | Profiler.requested(given).isPresent();
    Stage fitting = stage.part(0, checks ? 0.2 : 1);
    Ledger ledger = stage.newLedger();
    Previews previews =
        new Previews(given, fit ? Runs.method(tools) : "cga", ledger, fitting.part(0, 0.2));
    Calibration calibration =
        new Calibrator(
                given, ledger, solution -> previews.show("calibrating", solution, List.of(), 1))
            .calibrate();
    Formulation joint = given.formulation().with(calibration.formulation().prior());
    Study study = given.with(joint).withWarnings(calibration.warnings());
    Analysis analysis = new Analysis(study, calibration, stage.part(checks ? 0.2 : 1, 1));
    if (!fit) {
      Study frozen = frozen(study, calibration);
      results.accept(
          fromGuess(
              frozen,
              "cga",
              null,
              study.uniformMesh(),
              analysis,
              stage.newLedger(),
              stage.part(0.2, 0.6)));
      results.accept(
          fromGuess(
              frozen,
              "acga",
              tools.criterion(),
              study.coarseMesh(),
              analysis,
              stage.newLedger(),
              stage.part(0.6, 1)));
      return;
    }
    String method = Runs.method(tools);
    Doubles mesh = tools.criterion() == null ? study.uniformMesh() : study.coarseMesh();
    if (tools.optimizer() != tools.calibrator()) {
      results.accept(
          fromGuess(
              frozen(study, calibration),
              method,
              tools.criterion(),
              mesh,
              analysis,
              ledger,
              fitting.part(0.2, 1)));
      return;
    }
    Solution calibrated = calibration.solution();
    // On the calibration's own mesh the loop records its result, and grants it no more iterations.
    boolean sameMesh = mesh.equals(calibrated.problem().mesh());
    MeshProblem first =
        new MeshProblem(
            sameMesh && !calibration.converged() ? joint.withIterationLimit(0) : joint,
            mesh,
            ledger);
    Outcome outcome =
        new AdaptiveLoop(study, method, tools.criterion(), ledger, fitting.part(0.2, 1))
            .run(
                first,
                Transfer.to(mesh, calibrated.fittedControl(), calibrated.parameters()),
                sameMesh ? calibration.iterations() : List.of());
    results.accept(Runs.finish(study, method, outcome, ledger, analysis::of));
  }

  /**
   * First-order optimizers crawl along the valleys between the constants, so these are held. The
   * flat guess is the calibrated control's mean: under the prior's centre these constants can drive
   * an oscillation whose troughs trap the optimizer.
   */
  private static Study frozen(Study study, Calibration calibration) {
    Formulation joint = study.formulation();
    Doubles whole = Doubles.of(0, joint.timeline().span());
    double mean = Transfer.to(whole, calibration.solution().fittedControl(), new double[0])[0];
    return study
        .withFlatGuess(joint.scale().control(mean))
        .with(joint.with(joint.parameters().frozenAt(calibration.solution().unknowns())))
        .withWarnings(
            calibration.converged()
                ? List.of()
                : List.of("The calibration of the constants did not converge."));
  }

  private static Run fromGuess(
      Study study,
      String method,
      @Nullable RefinementCriterion criterion,
      Doubles mesh,
      Analysis analysis,
      Ledger ledger,
      Stage stage) {
    double[] flat = new double[mesh.size() - 1];
    Arrays.fill(flat, study.formulation().scale().unknown(study.guess().values().get(0)));
    Outcome outcome =
        new AdaptiveLoop(study, method, criterion, ledger, stage)
            .run(new MeshProblem(study.formulation(), mesh, ledger), flat, List.of());
    return Runs.finish(study, method, analysis.judged(outcome), ledger, analysis::of);
  }
}
