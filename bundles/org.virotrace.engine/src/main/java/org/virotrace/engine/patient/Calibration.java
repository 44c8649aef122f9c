package org.virotrace.engine.patient;

import java.util.List;
import org.virotrace.api.Doubles;
import org.virotrace.api.run.Iteration;
import org.virotrace.api.run.Notice;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.problem.Solution;

/**
 * The joint fit of the control, the constants and the start, with the smoothness chosen.
 *
 * @param solution whose formulation holds that smoothness
 * @param iterations all that led to it from its start
 * @param starts the objective that each start reached, best first
 * @param logAveraging what turns the marginal likelihood at that smoothness into its average
 */
record Calibration(
    Solution solution,
    boolean converged,
    List<Iteration> iterations,
    Doubles starts,
    double logAveraging,
    List<Notice> notices) {
  Formulation formulation() {
    return solution.problem().formulation();
  }
}
