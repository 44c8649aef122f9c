package org.virotrace.engine.problem;

/**
 * What the linearised model says of other priors for the control, without solving again: Laplace's
 * marginal likelihood, and the misfit that a new fit would leave.
 */
public final class Evidence {
  private final Solution solution;
  private final Linearisation linear;
  private final Grid grid;

  public Evidence(Solution solution) {
    this.solution = solution;
    linear = solution.linearisation();
    grid = linear.grid();
  }

  /**
   * The log density of the samples' log10 values. Terms that are not measured belong to the prior,
   * so their own normalising integral is divided out.
   */
  public double logLikelihood(ControlPrior prior) {
    Penalty penalty = penalty(prior);
    Sweep with = sweep(penalty, true);
    Sweep without = sweep(penalty, false);
    double loss = 0;
    for (int i = 0; i < grid.terms(); i++) {
      Term term = grid.term(i);
      if (term.measured()) {
        loss += term.loss(solution.predicted(i)) + term.normalisation();
      }
    }
    return with.decrease()
        - without.decrease()
        - loss
        - (with.logDeterminant() - without.logDeterminant()) / 2;
  }

  /**
   * The mean squared residual of the uncensored samples, in units of their noise, after a new fit.
   */
  public double discrepancy(ControlPrior prior) {
    Sweep sweep = sweep(penalty(prior), true);
    double[] moves = sweep.cellStep();
    double[] s = sweep.begin(sweep.parameterStep());
    double[] scratch = new double[s.length];
    double sum = 0;
    int count = 0;
    for (int stop = 0; stop <= grid.segments(); stop++) {
      for (int i = grid.firstTerm(stop); i < grid.firstTerm(stop + 1); i++) {
        Term term = grid.term(i);
        if (term.score() > 0) {
          double predicted = solution.predicted(i);
          for (int j = 0; j < s.length; j++) {
            predicted += linear.gradients()[i * s.length + j] * s[j];
          }
          sum += 2 * term.loss(predicted);
          count++;
        }
      }
      if (stop < grid.segments()) {
        s[linear.states()] = moves[grid.cell(stop)];
        linear.advance(stop, s, scratch);
      }
    }
    return sum / count;
  }

  private Penalty penalty(ControlPrior prior) {
    return new Penalty(prior, solution.problem().formulation().parameters(), grid.mesh());
  }

  private Sweep sweep(Penalty penalty, boolean measured) {
    return new Sweep(linear, Sweep.Goal.unbounded(penalty, grid.cells(), measured));
  }
}
