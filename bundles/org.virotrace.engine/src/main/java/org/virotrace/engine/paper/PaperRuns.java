package org.virotrace.engine.paper;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.engine.loop.AdaptiveLoop;
import org.virotrace.engine.loop.Outcome;
import org.virotrace.engine.loop.Runs;
import org.virotrace.engine.loop.Stage;
import org.virotrace.engine.problem.Ledger;
import org.virotrace.engine.setup.Study;
import org.virotrace.engine.setup.Toolset;

/** Runs a study of the preset {@code paper}. */
public final class PaperRuns {
  private PaperRuns() {}

  /** Hands over one run for a fit, and otherwise CGA's and then ACGA's. */
  public static void run(Study given, Stage stage, Consumer<Run> results) {
    Toolset tools = given.configuration().tools();
    Study study =
        given.truth() == null
            ? given.withWarnings(Reach.warnings(given, stage.newLedger()))
            : given;
    if (tools.request().task() == Task.FIT) {
      Doubles mesh = tools.criterion() == null ? study.uniformMesh() : study.coarseMesh();
      results.accept(run(study, Runs.method(tools), tools.criterion(), mesh, stage));
    } else {
      results.accept(run(study, "cga", null, study.uniformMesh(), stage.part(0, 0.25)));
      results.accept(
          run(study, "acga", tools.criterion(), study.coarseMesh(), stage.part(0.25, 1)));
    }
  }

  private static Run run(
      Study study,
      String method,
      @Nullable RefinementCriterion criterion,
      Doubles mesh,
      Stage stage) {
    Ledger ledger = stage.newLedger();
    Outcome outcome = new AdaptiveLoop(study, method, criterion, ledger, stage).run(mesh);
    return Runs.finish(
        study,
        method,
        outcome,
        ledger,
        solution -> new Runs.Findings(Runs.summary(solution), null, List.of()));
  }
}
