package org.virotrace.charts.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | -0.1   | 1.1    | 0 0.2 0.4 0.6 0.8 1
          false | -1e-4  | 0.0021 | 0 0.0005 0.001 0.0015 0.002
          false | -1     | 4.1e7  | 0 10⁷ 2×10⁷ 3×10⁷ 4×10⁷
          true  | 40     | 1100   | 50 100 200 500 1000
          true  | 0.5    | 2e8    | 10⁰ 10² 10⁴ 10⁶ 10⁸
          true  | 5e-4   | 2      | 10⁻³ 10⁻² 10⁻¹ 10⁰
          """)
  void ticksAreRoundAndInOneNotation(boolean log, double from, double to, String labels) {
    List<NumberTick> ticks =
        Ticks.of(
            new Range(from, to),
            log,
            false,
            new Rectangle2D.Double(0, 0, 400, 170),
            RectangleEdge.LEFT);
    assertEquals(labels, ticks.stream().map(NumberTick::getText).collect(Collectors.joining(" ")));
  }

  @Test
  void aLowAxisOfUnderTwoDecadesKeepsSeveralTicks() {
    assertThat(
            Ticks.of(
                new Range(15, 900),
                true,
                false,
                new Rectangle2D.Double(0, 0, 400, 90),
                RectangleEdge.LEFT))
        .map(NumberTick::getText)
        .containsExactly("30", "100", "300");
  }

  @Test
  void aLowLinearAxisKeepsTwoTicks() {
    assertThat(
            Ticks.of(
                new Range(7.04, 7.96),
                false,
                false,
                new Rectangle2D.Double(0, 0, 400, 90),
                RectangleEdge.LEFT))
        .map(NumberTick::getText)
        .containsExactly("7.2", "7.4", "7.6", "7.8");
  }
}
