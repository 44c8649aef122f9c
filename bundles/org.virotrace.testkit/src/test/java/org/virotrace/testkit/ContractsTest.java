package org.virotrace.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Need;
import org.virotrace.api.optimizer.Minimum;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.optimizer.Problem;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.Solver;
import org.virotrace.model.acute.Acute;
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

  private static ModelContract ofModel(String name, BiFunction<Object[], Object, Object> spoil) {
    return new ModelContract() {
      @Override
      protected Model plugin() {
        return spoilt(Model.class, new HivAcute(), name, spoil);
      }
    };
  }

  @ParameterizedTest
  @CsvSource({"V0,1,a seed for V0", "I,-1,the seed for I is -1", "I,Infinity,is Infinity"})
  void aSeedOfNoStateOrWithNoStartValue(String state, double value, String message) {
    Infection infection = Acute.infection(new Infection.Seed(state, (p, x) -> value));
    ModelContract contract = ofModel("infection", (args, result) -> Optional.of(infection));
    assertThatThrownBy(contract::seedsNameStatesAndGiveStartValues).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"2,0,no observable 2", "-1,0,no observable -1", "1,NaN,no days"})
  void aNeedOfNoObservableOrOfNoDays(int observable, double from, String message) {
    Need need = new Need(List.of("R0"), "the rise", observable, from, 9, 1);
    ModelContract contract = ofModel("needs", (args, result) -> List.of(need));
    assertThatThrownBy(contract::needsNameObservables).hasMessageContaining(message);
  }

  @Test
  void aJacobianEntryThatIsOffByATenthOfAPercent() {
    ModelContract contract =
        ofModel("ratesByState", (args, result) -> ((double[]) args[4])[2] *= 1.001);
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
