package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Numbers;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/**
 * Whether the 95% bands hold the truth, and true differences are found, in noisy twin experiments.
 */
class CoverageTest {
  private static final double[] DAYS = {0, 3, 7, 10, 14, 21, 28, 35, 49, 70, 98};

  private static final int TWINS = 100;

  private record Fitted(TwinPatient twin, Run run) {
    /** The share of the days, from the fitted infection on, on which the band holds the truth. */
    double covered(String key) {
      Band band = run.inference().bands().get(key);
      int from = (int) Math.max(1, Math.ceil(run.control().mesh().get(1)));
      return IntStream.range(from, twin.virus().length - 1)
          .mapToDouble(
              day -> {
                int at =
                    key.equals("V")
                        ? run.trajectory().time().floorIndex(day)
                        : run.control().cellAt(day + 0.5);
                double truth =
                    key.equals("V")
                        ? twin.virus()[day]
                        : twin.response()[day] / (key.equals(Run.CONTROL) ? 1 : twin.response()[0]);
                return band.lower().get(at) <= truth && truth <= band.upper().get(at) ? 1 : 0;
              })
          .average()
          .orElseThrow();
    }
  }

  @Test
  void bandsHoldTheTruthWhereTheResponseControlsTheVirus() {
    assertCoveredAndCorrelate("controlled", TwinPatient::controlled);
  }

  @Test
  void trueDifferencesInTheRiseAreFound() {
    assertThat(assertCoveredAndCorrelate("any rise", TwinPatient::withAnyRise)).isGreaterThan(0.7);
  }

  /** Returns the rank correlation of the fitted fold rises with the true ones. */
  private static double assertCoveredAndCorrelate(String name, IntFunction<TwinPatient> twins) {
    List<Fitted> fits =
        IntStream.range(0, TWINS)
            .parallel()
            .mapToObj(twins)
            .map(twin -> new Fitted(twin, Fixtures.fit(Fixtures.FIT, twin.samples())))
            .toList();
    assertThat(fits).allMatch(one -> one.run.status() == Status.CONVERGED);
    for (String key : List.of("V", Run.CONTROL, Run.RELATIVE_CONTROL)) {
      double coverage = fits.stream().mapToDouble(one -> one.covered(key)).average().orElseThrow();
      System.out.printf("Twins, %s: the band of %s covers %.3f%n", name, key, coverage);
      assertThat(coverage).as(key).isBetween(0.88, 0.995);
    }
    assertThat(
            fits.stream()
                .map(one -> Fixtures.figure(one.run, "infection_day").interval())
                .filter(days -> days.lower() < 0 && days.upper() > 0)
                .count())
        .isGreaterThan(TWINS * 88 / 100);
    double[] truths = fits.stream().mapToDouble(one -> one.twin.foldRise()).toArray();
    double[] rises =
        fits.stream().mapToDouble(one -> Fixtures.figure(one.run, "fold_rise").value()).toArray();
    double squares =
        IntStream.range(0, TWINS)
            .mapToDouble(i -> Math.pow(rank(truths, i) - rank(rises, i), 2))
            .sum();
    double correlation = 1 - 6 * squares / (TWINS * (TWINS * TWINS - 1.0));
    System.out.printf(
        "Twins, %s: fold rises have the rank correlation %.2f, and are %.2f of the truth%n",
        name,
        correlation,
        Math.exp(
            IntStream.range(0, TWINS)
                .mapToDouble(i -> Math.log(rises[i] / truths[i]))
                .average()
                .orElseThrow()));
    return correlation;
  }

  private static long rank(double[] values, int index) {
    return Arrays.stream(values).filter(value -> value < values[index]).count();
  }

  /** A virus that peaks within a week is as far from the usual course as can be. */
  @Test
  void bandHoldsTheTruthUnderThePapersConstants() {
    DoubleUnaryOperator bump = t -> 2 + 5 * Math.exp(-Math.pow((t - 20) / 3, 2));
    double coverage =
        IntStream.range(0, 20)
            .parallel()
            .mapToDouble(
                seed ->
                    covered(
                        new Random(seed),
                        Reference.constants(1e4, 2.4e-8, 1e3),
                        new double[] {1_125_000, 0, 1},
                        bump))
            .average()
            .orElseThrow();
    System.out.println("Coverage of E, the paper's constants: " + Numbers.rounded(coverage, 3));
    assertThat(coverage).isGreaterThan(0.88);
  }

  /** The share of the cells on which the band holds the truth. */
  private static double covered(
      Random random, Map<String, Double> constants, double[] start, DoubleUnaryOperator truth) {
    List<Sample> samples = new ArrayList<>();
    double[] state = start;
    for (int i = 0; i < DAYS.length; i++) {
      state = Reference.advance(constants, truth, DAYS[Math.max(0, i - 1)], DAYS[i], state);
      samples.add(new Sample(DAYS[i], "V", state[2] * Math.pow(10, 0.2 * random.nextGaussian())));
      samples.add(
          new Sample(
              DAYS[i],
              "CD4",
              (state[0] + state[1]) / 1000 * Math.pow(10, 0.1 * random.nextGaussian())));
    }
    Run run = Fixtures.fit(Fixtures.FIT, samples);
    Band band = run.inference().bands().get(Run.CONTROL);
    Steps control = run.control();
    return IntStream.range(0, control.cells())
        .mapToDouble(
            cell -> {
              double value =
                  truth.applyAsDouble(control.mesh().get(cell) + control.width(cell) / 2);
              return band.lower().get(cell) <= value && value <= band.upper().get(cell) ? 1 : 0;
            })
        .average()
        .orElseThrow();
  }
}
