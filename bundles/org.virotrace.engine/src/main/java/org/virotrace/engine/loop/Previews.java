package org.virotrace.engine.loop;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Status;
import org.virotrace.engine.problem.MeshProblem;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.problem.WorkCounter;
import org.virotrace.engine.setup.Study;

/** Tells a monitor of each iteration, and shows it the run so far when it asks. */
public final class Previews {
  private final Study study;
  private final String method;
  private final WorkCounter counter;
  private final Progress progress;

  /** The method is the run's name. */
  public Previews(Study study, String method, WorkCounter counter, Progress progress) {
    this.study = study;
    this.method = method;
    this.counter = counter;
    this.progress = progress;
  }

  /**
   * Reports an iterate.
   *
   * @param finished the levels before this one
   * @param planned the most levels that there will be
   */
  public void show(String activity, Solution solution, List<Level> finished, int planned) {
    MeshProblem problem = solution.problem();
    int steps = problem.history().steps();
    // Most meshes need far fewer iterations than the limit.
    double within = (double) steps / (steps + Math.min(100, problem.iterationLimit() / 2 + 1));
    progress.report(
        (finished.size() + within) / planned,
        activity + ": " + (problem.mesh().size() - 1) + " cells, iteration " + steps);
    if (progress.monitor().wantsPreview()) {
      List<Level> levels = new ArrayList<>(finished);
      levels.add(
          new LevelRecorder(study)
              .describe(solution, problem.history().iterations(), "", null, counter.work()));
      LoopResult running =
          new LoopResult(
              levels,
              solution,
              LevelRecorder.trajectory(problem.start()),
              Status.RUNNING,
              "It is still running.");
      progress
          .monitor()
          .preview(
              RunAssembly.assemble(
                  study, method, running, RunAssembly.Findings.NONE, counter.work()));
    }
  }
}
