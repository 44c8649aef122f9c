package org.virotrace.engine.problem;

import java.util.List;
import org.virotrace.api.solver.Integrator;

/** The misfit's derivative by all unknowns, from one backward solve. */
final class Adjoint {
  private Adjoint() {}

  static double[] derivative(Solution solution) {
    MeshProblem problem = solution.problem();
    Shooting.Path path = solution.path();
    Grid grid = problem.grid();
    Integrator integrator = problem.shooting().recordOf(path);
    TermGradients terms = new TermGradients(solution);
    int n = terms.states();
    double[] lambda = new double[n];
    double[] byInput = new double[terms.width() - n];
    double[] out = new double[path.unknowns().length];
    for (int stop = grid.segments(); stop >= 0; stop--) {
      if (stop < grid.segments()) {
        byInput[0] = 0;
        integrator.pullBack(stop, 1, lambda, byInput);
        int cell = grid.cell(stop);
        out[cell] += byInput[0] * problem.formulation().scale().slope(path.controls()[cell]);
      }
      for (int i = grid.firstTerm(stop); i < grid.firstTerm(stop + 1); i++) {
        Term term = grid.term(i);
        double slope = term.slope(path.predicted()[i]);
        double[] row = terms.log10Gradient(stop, term.observable());
        for (int j = 0; j < n; j++) {
          lambda[j] += slope * row[j];
        }
        for (int j = 1; j < byInput.length; j++) {
          byInput[j] += slope * row[n + j];
        }
      }
    }
    List<Parameters.Free> free = problem.formulation().parameters().free();
    for (int i = 0; i < free.size(); i++) {
      int target = free.get(i).targets().get(0);
      out[grid.cells() + i] =
          free.get(i).isStart() ? lambda[target] * path.states()[target] : byInput[1 + i];
    }
    return out;
  }
}
