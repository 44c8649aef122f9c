package org.example.mysolver;

import org.virotrace.api.solver.Solver;
import org.virotrace.testkit.SolverContract;

class MySolverTest extends SolverContract {
  @Override
  protected Solver plugin() {
    return new MySolver();
  }
}
