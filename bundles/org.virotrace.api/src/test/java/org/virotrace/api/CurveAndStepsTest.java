package org.virotrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveAndStepsTest {
  @ParameterizedTest
  @CsvSource({"-5, 1", "0, 1", "0.5, 2", "2, 5", "3, 2.5", "4, 0", "9, 0"})
  void curveIsStraightBetweenPointsAndLevelBeyond(double time, double value) {
    assertThat(new Curve(Doubles.of(0, 2, 4), Doubles.of(1, 5, 0)).at(time)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"-1, 7", "-0.0, 7", "0.9, 7", "1, 3", "4, 3", "5, 3"})
  void stepTakesTheCellThatBeginsAtANode(double time, double value) {
    assertThat(new Steps(Doubles.of(0, 1, 4), Doubles.of(7, 3)).at(time)).isEqualTo(value);
  }

  @Test
  void timesMustIncrease() {
    assertThatThrownBy(() -> new Curve(Doubles.of(1, 1), Doubles.of(0, 0)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Steps(Doubles.of(0, Double.NaN), Doubles.of(0)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
