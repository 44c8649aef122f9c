package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.TaylorTest;

class GradientCheckTest {
  private static final Request CHECK = Request.of(Task.CHECK);

  @ParameterizedTest
  @CsvSource({"high-order, 2.4", "implicit-euler, 2.4", "high-order, 1e4", "implicit-euler, 1e4"})
  void orderIsTwo(String solver, String clearance) {
    TaylorTest test = Fixtures.ENGINE.check(CHECK.withSolver(solver).with("c", clearance));
    assertThat(test.order()).isCloseTo(2, within(0.05));
    assertThat(test.passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"high-order", "implicit-euler"})
  void wrongJacobianFails(String solver) {
    for (int faulty = 0; faulty <= 3; faulty++) {
      TaylorTest test =
          Engines.with(new Growth(faulty)).check(CHECK.withModel("growth").withSolver(solver));
      assertThat(test.order()).as("fault %d", faulty).isCloseTo(faulty == 0 ? 2 : 1, within(0.1));
      assertThat(test.passed()).isEqualTo(faulty == 0);
    }
  }
}
