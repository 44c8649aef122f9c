package org.virotrace.engine.loop;

import java.util.List;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Trajectory;
import org.virotrace.engine.problem.Solution;

/**
 * Where the adaptive loop ended.
 *
 * @param levels at least one
 * @param solution on the last of them
 * @param initial the observables under the initial guess
 * @param reason a sentence
 */
public record LoopResult(
    List<Level> levels, Solution solution, Trajectory initial, Status status, String reason) {
  public boolean finished() {
    return status == Status.CONVERGED || status == Status.NOT_CONVERGED;
  }

  /** The same levels, for a run that broke off after them. */
  public LoopResult brokenOff(Status other, String why) {
    return new LoopResult(levels, solution, initial, other, why);
  }

  /** The reason of a cancelled run. */
  public static final String CANCELLED = "The run was cancelled.";
}
