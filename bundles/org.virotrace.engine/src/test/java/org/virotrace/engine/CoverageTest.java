package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Numbers;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.Run;

/** Whether the 95% band for E holds the truth, in noisy twin experiments. */
class CoverageTest {
  private static final double[] DAYS = {0, 3, 7, 10, 14, 21, 28, 35, 49, 70, 98};

  /** The truths are smooth rises with an overshoot, not draws from the fit's own prior for E. */
  @Test
  void bandHoldsTheTruthInTwoHundredVariedPatients() {
    double coverage =
        IntStream.range(0, 200)
            .parallel()
            .mapToDouble(CoverageTest::variedPatient)
            .average()
            .orElseThrow();
    System.out.println("Coverage of E, varied patients: " + Numbers.rounded(coverage, 3));
    assertThat(coverage).isBetween(0.88, 0.995);
  }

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
                        constants(1e4, 2.4e-8, 1e3),
                        new double[] {1_125_000, 0, 1},
                        bump))
            .average()
            .orElseThrow();
    System.out.println("Coverage of E, the paper's constants: " + Numbers.rounded(coverage, 3));
    assertThat(coverage).isGreaterThan(0.88);
  }

  private static double variedPatient(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double targets = 8e5 * Math.exp(0.25 * random.nextGaussian());
    double rho = 1200 * Math.exp(0.7 * random.nextGaussian());
    double early = 2 * Math.exp(0.4 * random.nextGaussian());
    double growth = random.nextDouble(0.7, 1.4);
    double beta = (growth + 0.26 * early) * (growth + 2.4) / (rho * targets);
    // The response rises to about the level that holds the virus steady.
    double balance = rho * beta * targets / (2.4 * 0.26);
    double late = balance * random.nextDouble(0.55, 0.8);
    double overshoot = balance * random.nextDouble(0.1, 0.4);
    double onset = random.nextDouble(8, 14);
    DoubleUnaryOperator truth =
        t ->
            early
                + (late - early) / (1 + Math.exp((onset - t) / 2.5))
                + overshoot * Math.exp(-Math.pow((t - onset - 6) / 7, 2));
    double virus = Math.pow(10, random.nextDouble(2, 4));
    double[] start = {targets, virus * (growth + 2.4) / rho, virus};
    return covered(random, constants(0.01 * targets, beta, rho), start, truth);
  }

  private static Map<String, Double> constants(double s, double beta, double rho) {
    return Map.of(
        "s", s, "mu", 0.01, "beta1", beta, "beta2", beta, "d", 0.26, "c", 2.4, "rho", rho);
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
