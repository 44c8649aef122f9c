package org.virotrace.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.virotrace.api.model.Model;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.optimizer.Problem;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.Solver;
import org.virotrace.model.hivacute.HivAcute;
import org.virotrace.optimizer.GaussNewton;
import org.virotrace.refinement.doerfler.DoerflerCriterion;
import org.virotrace.solver.HighOrderSolver;

/** Each contract fails for a provider with the fault that it is there to catch. */
class ContractsTest {
  /** The provider with one method's arguments or result changed after the call. */
  private static <T> T spoilt(
      Class<T> type, T sound, String name, BiFunction<Object[], Object, Object> spoil) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, args) -> {
              Object result = method.invoke(sound, args);
              return method.getName().equals(name) ? spoil.apply(args, result) : result;
            }));
  }

  @Test
  void aJacobianEntryThatIsOffByATenthOfAPercent() {
    ModelContract contract =
        new ModelContract() {
          @Override
          protected Model plugin() {
            return spoilt(
                Model.class,
                new HivAcute(),
                "ratesByState",
                (args, result) -> ((double[]) args[4])[2] *= 1.001);
          }
        };
    assertThatThrownBy(contract::derivativesOfTheRatesMatchDifferences)
        .hasMessageContaining("ratesByState, row 0, column 2");
  }

  @Test
  void anAdjointThatIsOffByOnePercent() {
    SolverContract contract =
        new SolverContract() {
          @Override
          protected Solver plugin() {
            return spoilt(
                Solver.class,
                new HighOrderSolver(),
                "integrator",
                (unused, integrator) ->
                    spoilt(
                        Integrator.class,
                        (Integrator) integrator,
                        "pullBack",
                        (args, result) -> ((double[]) args[3])[0] *= 1.01));
          }
        };
    assertThatThrownBy(contract::pullsBackTheDerivativeOfWhatItComputed)
        .hasMessageContaining("end state 0 by input 3");
  }

  @Test
  void anOptimizerThatCallsItsStartTheMinimum() {
    OptimizerContract contract =
        new OptimizerContract() {
          @Override
          protected Optimizer plugin() {
            return spoilt(
                Optimizer.class,
                new GaussNewton(),
                "minimise",
                (args, result) -> new Minimum(((Problem) args[0]).start(), true, "done"));
          }
        };
    assertThatThrownBy(contract::findsAFreeMinimum).hasMessageContaining("objective");
  }

  @Test
  void aCriterionThatMarksACellBeyondTheMesh() {
    CriterionContract contract =
        new CriterionContract() {
          @Override
          protected RefinementCriterion plugin() {
            return spoilt(
                RefinementCriterion.class,
                new DoerflerCriterion(),
                "mark",
                (args, result) -> new Marking(((Marking) result).indicator(), 0, List.of(1)));
          }
        };
    assertThatThrownBy(contract::marksCellsOfUnevenMeshesOfAnySize)
        .hasMessageContaining("there is no cell 1");
  }
}
