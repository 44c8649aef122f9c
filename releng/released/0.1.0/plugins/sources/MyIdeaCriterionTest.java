package org.example.myideacriterion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.testkit.CriterionContract;

class MyIdeaCriterionTest extends CriterionContract {
  @Override
  protected RefinementCriterion plugin() {
    return new MyIdeaCriterion();
  }

  @Test
  void marksTheCellsAboveTheAverage() {
    assertEquals(List.of(1, 3), plugin().mark(withResiduals(1, 8, 2, 5), settings()).cells());
  }
}
