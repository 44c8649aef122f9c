package org.virotrace.refinement.doerfler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.testkit.CriterionContract;

class DoerflerCriterionTest extends CriterionContract {
  @Override
  protected RefinementCriterion plugin() {
    return new DoerflerCriterion();
  }

  private Marking mark(String theta, double... residuals) {
    return plugin().mark(withResiduals(residuals), Settings.of(Map.of("doerfler.theta", theta)));
  }

  @Test
  void marksTheFewestCellsThatHoldTheShare() {
    // The squares are 1, 16, 4 and 9, which sum to 30.
    assertThat(mark("0.5", 1, 4, 2, 3).cells()).containsExactly(1);
    assertThat(mark("0.6", 1, 4, 2, 3).cells()).containsExactly(1, 3);
    assertThat(mark("0.9", 1, 4, 2, 3).cells()).containsExactly(1, 2, 3);
    assertThat(mark("0.9", 1, 4, 2, 3).threshold()).isEqualTo(2);
  }

  @Test
  void ofEqualCellsItTakesOnlyAsManyAsItNeeds() {
    assertThat(mark("0.5", 1, 1, 1, 1).cells()).containsExactly(0, 1);
  }

  @Test
  void theWholeShareIsEveryCellWithAResidual() {
    assertThat(mark("1", 1e-12, 0, 5).cells()).containsExactly(0, 2);
    assertThat(mark("1", 0, 0).cells()).isEmpty();
  }
}
