package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.virotrace.engine.Fixtures.FIT;
import static org.virotrace.engine.Fixtures.acute;
import static org.virotrace.engine.Fixtures.fit;
import static org.virotrace.engine.Fixtures.loads;
import static org.virotrace.engine.Fixtures.notices;
import static org.virotrace.engine.Fixtures.unsupported;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** What a run says of figures, priors and samples that should not be taken at face value. */
class HonestMarksTest {
  private static List<Sample> year() {
    List<Sample> samples = acute();
    samples.addAll(loads(84, 4.4, 168, 4.6, 252, 4.3, 336, 4.5));
    return samples;
  }

  @Test
  void aWellSampledPatientHasNoMarkAndNoWarning() {
    Run run = fit(FIT, year());
    assertThat(unsupported(run)).isEmpty();
    assertThat(run.warnings()).isEmpty();
    assertThat(run.trusted()).isTrue();
  }

  @Test
  void figuresOfAMissedPhaseAreMarked() {
    Run late = fit(FIT, year().stream().filter(sample -> sample.time() >= 21).toList());
    assertThat(unsupported(late))
        .contains("R0", "growth_rate", "infection_day", "fold_rise", "peak_load", "peak_day")
        .doesNotContain("set_point");
    assertThat(late.warnings())
        .anyMatch(text -> text.startsWith("The samples miss the rise, so R0,"))
        .anyMatch(text -> text.contains("times the highest sample"));
    assertThat(late.trusted()).isTrue();

    Run rising = fit(FIT, acute().stream().filter(sample -> sample.time() <= 7).toList());
    assertThat(unsupported(rising)).contains("peak_load").doesNotContain("growth_rate");
  }

  @ParameterizedTest
  @CsvSource({"49, 100", "168, 100", "336, 100", "168, 0.01"})
  void anOddSampleIsNamed(int day, double factor) {
    Run run =
        fit(
            FIT,
            year().stream()
                .map(
                    one ->
                        one.time() == day && one.observable().equals("V")
                            ? new Sample(day, "V", factor * one.value())
                            : one)
                .toList());
    assertThat(run.warnings())
        .filteredOn(text -> text.contains("is odd"))
        .singleElement()
        .asString()
        .startsWith("The sample of V on day " + day + " is odd");
  }

  @Test
  void aPriorThatTheDataContradictIsNamedAndNotCalledUndetermined() {
    Run run = fit(FIT.with("c", "0.01").with("c.spread", "0.5"), year());
    assertThat(notices(run, Notice.Severity.SERIOUS))
        .anyMatch(text -> text.startsWith("The prior of c is in conflict"));
    assertThat(run.inference().parameters())
        .filteredOn(one -> one.estimate().name().equals("c"))
        .singleElement()
        .matches(FittedParameter::determined);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.trusted()).isFalse();
  }

  @Test
  void aPoorFitIsSerious() {
    List<Sample> samples = year();
    samples.addAll(loads(84, 6.4, 168, 2.6));
    assertThat(notices(fit(FIT, samples), Notice.Severity.SERIOUS))
        .anyMatch(text -> text.startsWith("The fit misses V"));
  }

  @Test
  void aVirusBelowTheLimitHasNoSupportedSetPoint() {
    List<Sample> samples = loads(0, 3.2, 4, 4.6, 9, 5.2, 16, 3.6, 24, 2.2);
    DoubleStream.of(42, 84, 168)
        .forEach(day -> samples.add(new Sample(day, "V", 50, Censoring.BELOW)));
    Run run = fit(FIT, samples);
    assertThat(unsupported(run)).contains("set_point");
    assertThat(run.warnings())
        .anyMatch(text -> text.startsWith("From day 42 on, V is below the limit"));
  }

  @Test
  void aNegativeBetweenPositivesIsNamed() {
    List<Sample> samples = year();
    samples.add(new Sample(120, "V", 50, Censoring.BELOW));
    assertThat(fit(FIT, samples).warnings())
        .anyMatch(text -> text.startsWith("The sample of V on day 120 is odd: it is below 50"));
  }

  @Test
  void aSetPointThatIsMostlyUnsampledIsMarked() {
    assertThat(unsupported(fit(FIT.with("infection.day", "-300"), year()))).contains("set_point");
  }

  @Test
  void aControllerWithAGapWhereThePeakWouldBeIsTrusted() {
    Run run = fit(FIT, loads(0, 2.4, 45, 2.6, 90, 2.2, 180, 2.5, 360, 2.3, 540, 2.6));
    assertThat(run.trusted()).as("%s", run.notices()).isTrue();
    assertThat(unsupported(run)).contains("peak_load").doesNotContain("set_point");
  }
}
