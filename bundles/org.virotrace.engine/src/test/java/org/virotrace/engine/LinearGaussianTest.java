package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Profile;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;

/** The sweep against dense Gaussian conditioning, on a model for which both are exact. */
class LinearGaussianTest {
  private static final Engine ENGINE = Engines.with(new Growth(0));
  private static final double[] DAYS = {0, 1.5, 3, 3, 6.25, 8};
  private static final double[] LOG10 = {0.3, 0.9, 1.1, 1.4, 1.2, 0.2};
  private static final int CELLS = 8;
  private static final int K = CELLS;
  private static final int X0 = CELLS + 1;
  private static final double Z = 1.959964;
  private static final Request AUTO =
      Fixtures.FIT
          .withModel("growth")
          .with("high-order.tolerance", "1e-10")
          .with("gauss-newton.tolerance", "1e-12");
  private static final Request FIXED = AUTO.with("smoothness.value", "0.3");

  private static Run fit(Request request) {
    List<Sample> samples =
        IntStream.range(0, DAYS.length)
            .mapToObj(i -> new Sample(DAYS[i], "V", Math.pow(10, LOG10[i])))
            .toList();
    return ENGINE.run(request, Fixtures.patient(samples), Monitor.NONE).get(0);
  }

  /** The unknowns are ln E on each day, ln k and ln x0, all with mean zero. */
  private record Dense(RealVector mean, RealMatrix covariance, double logEvidence) {
    static double[] row(double day) {
      double[] row = new double[CELLS + 2];
      Arrays.setAll(
          row,
          i -> (i == X0 ? 1 : i == K ? day : Math.max(0, Math.min(1, day - i))) / Math.log(10));
      return row;
    }

    static Dense of(double smoothness) {
      RealMatrix prior = MatrixUtils.createRealMatrix(CELLS + 2, CELLS + 2);
      for (int i = 0; i < CELLS; i++) {
        for (int j = 0; j < CELLS; j++) {
          double walked = 30 * (1 / (1 + 0.5 / 30) - 1 / (1 + (Math.min(i, j) + 0.5) / 30));
          prior.setEntry(
              i, j, Math.pow(Growth.CONTROL_SPREAD, 2) + smoothness * smoothness * walked);
        }
      }
      prior.setEntry(K, K, Math.pow(Growth.CONSTANT_SPREAD, 2));
      prior.setEntry(X0, X0, Math.pow(Growth.START_SPREAD, 2));
      RealMatrix design =
          MatrixUtils.createRealMatrix(
              Arrays.stream(DAYS).mapToObj(Dense::row).toArray(double[][]::new));
      RealMatrix marginal =
          design
              .multiply(prior)
              .multiplyTransposed(design)
              .add(
                  MatrixUtils.createRealIdentityMatrix(DAYS.length)
                      .scalarMultiply(Growth.NOISE * Growth.NOISE));
      LUDecomposition lu = new LUDecomposition(marginal);
      RealMatrix gain = prior.multiplyTransposed(design).multiply(lu.getSolver().getInverse());
      RealVector y = MatrixUtils.createRealVector(LOG10);
      double logEvidence =
          -(y.dotProduct(lu.getSolver().solve(y))
                  + Math.log(lu.getDeterminant())
                  + DAYS.length * Math.log(2 * Math.PI))
              / 2;
      return new Dense(
          gain.operate(y), prior.subtract(gain.multiply(design).multiply(prior)), logEvidence);
    }

    double spread(int index) {
      return Math.sqrt(covariance.getEntry(index, index));
    }

    /** The upper end of the 95% interval of log10 x. */
    double upper(double day) {
      RealVector row = MatrixUtils.createRealVector(row(day));
      return row.dotProduct(mean) + Z * Math.sqrt(row.dotProduct(covariance.operate(row)));
    }
  }

  @Test
  void oneStepReachesTheMeanAndTheSweepGivesTheCovariance() {
    Dense dense = Dense.of(0.3);
    Run run = fit(FIXED.with("calibration.starts", "1"));
    assertThat(run.work().iterations()).isEqualTo(1);
    Inference inference = run.inference();
    for (int cell = 0; cell < CELLS; cell++) {
      assertThat(Math.log(run.control().values().get(cell)))
          .isCloseTo(dense.mean().getEntry(cell), within(1e-6));
      assertThat(Math.log(inference.bands().get(Run.CONTROL).upper().get(cell)))
          .isCloseTo(dense.mean().getEntry(cell) + Z * dense.spread(cell), within(1e-5));
    }
    for (int i = 0; i < 2; i++) {
      assertThat(Math.log(inference.parameters().get(i).estimate().interval().lower()))
          .isCloseTo(dense.mean().getEntry(K + i) - Z * dense.spread(K + i), within(1e-5));
    }
    Doubles times = run.trajectory().time();
    for (int k = 0; k < times.size(); k++) {
      assertThat(Math.log10(inference.bands().get("V").upper().get(k)))
          .isCloseTo(dense.upper(times.get(k)), within(1e-5));
    }
    assertThat(inference.logEvidence()).isCloseTo(dense.logEvidence(), within(1e-6));
    assertThat(Fixtures.figure(run, "last").interval().upper())
        .isCloseTo(dense.upper(8), within(0.06));
  }

  @Test
  void onlyAProductIsDeterminedSoTheFactorDrawsANote() {
    Run run = fit(FIXED);
    assertThat(run.inference().parameters())
        .extracting(FittedParameter::determined)
        .containsExactly(false, true);
    assertThat(Fixtures.notices(run, Notice.Severity.NOTE))
        .anyMatch(note -> note.startsWith("The data do not determine k"));
  }

  @Test
  void conjugateGradientsReachTheSameControl() {
    Run run = fit(FIXED.withOptimizer("cg").with("cg.tolerance", "1e-5").with("cg.change", "0"));
    for (int cell = 0; cell < CELLS; cell++) {
      assertThat(Math.log(run.control().values().get(cell)))
          .isCloseTo(Dense.of(0.3).mean().getEntry(cell), within(1e-4));
    }
  }

  @Test
  void smoothnessMaximisesTheWeightedEvidence() {
    double best =
        IntStream.range(5, 100)
            .mapToObj(i -> i / 100.0)
            .max(
                Comparator.comparingDouble(
                    s -> Dense.of(s).logEvidence() - Math.pow(Math.log(s / 0.25) / 0.35, 2) / 2))
            .orElseThrow();
    assertThat(best).isGreaterThan(0.28);
    assertThat(fit(AUTO).inference().smoothness()).isCloseTo(best, withinPercentage(10));
  }

  @Test
  void evidenceIsAveragedOverTheSmoothness() {
    double sum = 0;
    for (double z = -5; z < 5; z += 0.1) {
      sum +=
          0.1
              * Math.exp(Dense.of(0.25 * Math.exp(0.35 * z)).logEvidence() - z * z / 2)
              / Math.sqrt(2 * Math.PI);
    }
    assertThat(fit(AUTO).inference().logEvidence()).isCloseTo(Math.log(sum), within(0.03));
  }

  @Test
  void discrepancyPrincipleLeavesAMisfitEqualToTheNoise() {
    assertThat(fit(AUTO.with("smoothness.rule", "discrepancy")).lastLevel().rms().get("V"))
        .isCloseTo(Growth.NOISE, withinPercentage(3));
  }

  @Test
  void profileIsTheGaussianWithoutItsOwnPrior() {
    Dense dense = Dense.of(0.3);
    double variance =
        1 / (1 / Math.pow(dense.spread(X0), 2) - 1 / Math.pow(Growth.START_SPREAD, 2));
    double centre = variance * dense.mean().getEntry(X0) / Math.pow(dense.spread(X0), 2);
    Profile profile = fit(FIXED.with("profile", "x0")).inference().profile();
    assertThat(Math.log(profile.lower())).isCloseTo(centre - Z * Math.sqrt(variance), within(0.01));
    assertThat(Math.log(profile.upper())).isCloseTo(centre + Z * Math.sqrt(variance), within(0.01));
  }

  /** With x held at 10^4: samples that miss by 1 and 0.5 noise levels, and one limit. */
  @ParameterizedTest
  @CsvSource({
    "BELOW, 4, 0.6931471806",
    "BELOW, 3.8, 1.8410216450",
    "BELOW, 4.4, 0.0230129093",
    "ABOVE, 4.2, 1.8410216450",
    "BELOW, -4, 804.6084420138"
  })
  void censoredPointCostsMinusTheLogOfItsChance(Censoring side, double limit, double cost) {
    List<Sample> samples = Fixtures.loads(0, 4.2, 4, 3.9);
    samples.add(new Sample(2, "V", Math.pow(10, limit), side));
    for (String optimizer : List.of("gauss-newton", "cg")) {
      Request held =
          FIXED
              .withOptimizer(optimizer)
              .with("k", "1")
              .with("x0", "1e4")
              .with("optimizer.iterations", "0")
              .with("calibration.starts", "1");
      Run run = ENGINE.run(held, Fixtures.patient(samples), Monitor.NONE).get(0);
      assertThat(run.lastLevel().objective()).isCloseTo(0.5 + 0.125 + cost, within(1e-8));
    }
  }

  @Test
  void bothOptimizersAgreeUnderACensoredPointAndABound() {
    List<Sample> samples = Fixtures.loads(0, 0.3, 3, 2.5, 8, 2);
    samples.add(new Sample(5, "V", 30, Censoring.BELOW));
    Request bounded = FIXED.with("k", "1").with("x0", "2").with("control.upper", "3");
    Run newton = ENGINE.run(bounded, Fixtures.patient(samples), Monitor.NONE).get(0);
    Run cg =
        ENGINE
            .run(
                bounded.withOptimizer("cg").with("cg.tolerance", "1e-5").with("cg.change", "0"),
                Fixtures.patient(samples),
                Monitor.NONE)
            .get(0);
    assertThat(newton.control().values().get(0)).isCloseTo(3, within(1e-12));
    assertThat(newton.warnings()).anyMatch(warning -> warning.contains("reaches a bound"));
    assertThat(cg.control().values().toArray())
        .containsExactly(newton.control().values().toArray(), within(1e-3));
  }
}
