package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** Seeded, unruly patients: any of them gets a finite fit or a sentence, never a crash. */
class OddPatientsTest {
  private static final int PATIENTS = 100;

  @Test
  void fitsAreFiniteRepeatableAndNearlyAllConverge() {
    List<Run> runs =
        IntStream.range(0, PATIENTS)
            .parallel()
            .mapToObj(OddPatientsTest::fit)
            .flatMap(Optional::stream)
            .toList();
    assertThat(runs).hasSizeGreaterThan(PATIENTS * 3 / 4);
    for (Run run : runs) {
      assertThat(run.status()).as(run.reason()).isNotEqualTo(Status.FAILED);
      assertThat(run.toString()).doesNotContain("NaN", "Infinity");
      if (run.warnings().stream().noneMatch(warning -> warning.contains("another integrator"))) {
        assertThat(Reference.largestDeparture(run)).as("patient " + run.patient()).isLessThan(0.02);
      }
    }
    assertThat(runs)
        .filteredOn(run -> run.status() == Status.CONVERGED)
        .hasSizeGreaterThan(runs.size() * 95 / 100);
  }

  private static Optional<Run> fit(int seed) {
    try {
      return Optional.of(
          Fixtures.fit(
              Fixtures.FIT,
              new Patient(
                  Integer.toString(seed),
                  samples(new SplittableRandom(seed)),
                  new Origin("", ""))));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("too little data");
      return Optional.empty();
    }
  }

  /**
   * Any peak and set point, caught at any stage, with outliers, limits, gaps and fractional days.
   */
  private static List<Sample> samples(SplittableRandom random) {
    double peak = random.nextDouble(3, 8.5);
    double setPoint = random.nextDouble(0.5, Math.min(6.5, peak));
    Curve course =
        new Curve(
            Doubles.of(-30, 0, 14, 35, 400),
            Doubles.of(-10, 0, peak, setPoint, setPoint + random.nextGaussian()));
    double limit = new double[] {20, 50, 400}[random.nextInt(3)];
    double cells = Math.pow(10, random.nextDouble(1.5, 3.2));
    double cd4Share = random.nextInt(3) / 2.0;
    double noise = random.nextDouble(0.05, 0.5);
    double shift = random.nextDouble(-50, 500);
    List<Sample> samples = new ArrayList<>();
    double day = random.nextDouble(-25, 30);
    for (int visit = 0, visits = random.nextInt(3, 16); visit < visits; visit++) {
      double load =
          Math.pow(
              10, course.at(day) + random.nextGaussian() * (random.nextInt(20) == 0 ? 2 : noise));
      Censoring side =
          load < limit ? Censoring.BELOW : load > 1e7 ? Censoring.ABOVE : Censoring.NONE;
      samples.add(new Sample(day + shift, "V", Math.max(limit, Math.min(1e7, load)), side));
      if (random.nextDouble() < cd4Share) {
        samples.add(
            new Sample(
                day + shift + random.nextInt(2),
                "CD4",
                cells * Math.exp(0.3 * random.nextGaussian())));
      }
      day += random.nextDouble(0.5, 7 + Math.max(0, day) / 2);
    }
    return samples;
  }
}
