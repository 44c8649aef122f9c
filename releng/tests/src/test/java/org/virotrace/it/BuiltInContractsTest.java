package org.virotrace.it;

import org.junit.jupiter.api.Nested;
import org.virotrace.model.hivacute.HivAcute;
import org.virotrace.model.hiveclipse.HivEclipse;
import org.virotrace.model.hivtreatment.HivTreatment;
import org.virotrace.optimizer.ConjugateGradient;
import org.virotrace.optimizer.GaussNewton;
import org.virotrace.refinement.FunctionalCriterion;
import org.virotrace.refinement.JumpCriterion;
import org.virotrace.refinement.ResidualCriterion;
import org.virotrace.refinement.UniformCriterion;
import org.virotrace.solver.HighOrderSolver;
import org.virotrace.solver.ImplicitEulerSolver;
import org.virotrace.testkit.CriterionContract;
import org.virotrace.testkit.ModelContract;
import org.virotrace.testkit.OptimizerContract;
import org.virotrace.testkit.SolverContract;

/** The built-in providers pass the contracts that plugin authors are given. */
class BuiltInContractsTest {
  @Nested
  class OfHivAcute extends ModelContract {
    @Override
    protected HivAcute plugin() {
      return new HivAcute();
    }
  }

  @Nested
  class OfHighOrderSolver extends SolverContract {
    @Override
    protected HighOrderSolver plugin() {
      return new HighOrderSolver();
    }
  }

  @Nested
  class OfImplicitEulerSolver extends SolverContract {
    @Override
    protected ImplicitEulerSolver plugin() {
      return new ImplicitEulerSolver();
    }
  }

  @Nested
  class OfConjugateGradient extends OptimizerContract {
    @Override
    protected ConjugateGradient plugin() {
      return new ConjugateGradient();
    }
  }

  @Nested
  class OfGaussNewton extends OptimizerContract {
    @Override
    protected GaussNewton plugin() {
      return new GaussNewton();
    }
  }

  @Nested
  class OfResidualCriterion extends CriterionContract {
    @Override
    protected ResidualCriterion plugin() {
      return new ResidualCriterion();
    }
  }

  @Nested
  class OfJumpCriterion extends CriterionContract {
    @Override
    protected JumpCriterion plugin() {
      return new JumpCriterion();
    }
  }

  @Nested
  class OfFunctionalCriterion extends CriterionContract {
    @Override
    protected FunctionalCriterion plugin() {
      return new FunctionalCriterion();
    }
  }

  @Nested
  class OfUniformCriterion extends CriterionContract {
    @Override
    protected UniformCriterion plugin() {
      return new UniformCriterion();
    }
  }

  @Nested
  class OfHivEclipse extends ModelContract {
    @Override
    protected HivEclipse plugin() {
      return new HivEclipse();
    }
  }

  @Nested
  class OfHivTreatment extends ModelContract {
    @Override
    protected HivTreatment plugin() {
      return new HivTreatment();
    }
  }
}
