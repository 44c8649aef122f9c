package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.virotrace.engine.Fixtures.ENGINE;
import static org.virotrace.engine.Fixtures.FIT;
import static org.virotrace.engine.Fixtures.acute;
import static org.virotrace.engine.Fixtures.figure;
import static org.virotrace.engine.Fixtures.fit;
import static org.virotrace.engine.Fixtures.loads;
import static org.virotrace.engine.Fixtures.log10At;
import static org.virotrace.engine.Fixtures.notices;
import static org.virotrace.engine.Fixtures.paperPatient;
import static org.virotrace.engine.Fixtures.unsupported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;

class PatientPresetTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void paperPatientsAreFittedWithoutDivingBetweenSamples(int number) {
    Patient patient = paperPatient(number);
    Run run = fit(FIT, patient);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.lastLevel().rms().values()).hasSize(2).allMatch(rms -> rms <= 0.15);
    List<Sample> loads = patient.samplesOf("V");
    Curve line =
        new Curve(
            Doubles.generate(8, i -> loads.get(i).time()),
            Doubles.generate(8, i -> Math.log10(loads.get(i).value())));
    for (int day = 35; day <= 363; day++) {
      assertThat(log10At(run, "V", day)).as("day %d", day).isCloseTo(line.at(day), within(0.5));
    }
    assertThat(Reference.largestDeparture(run)).isLessThan(0.01);
    assertThat(run.warnings()).isEmpty();
    assertThat(unsupported(run)).isEmpty();
  }

  @Test
  void cgaAndAcgaBothFitAndAcgaNeedsAThirdOfTheCells() {
    ENGINE.builtInPatients().parallelStream()
        .forEach(
            patient -> {
              List<Run> runs = ENGINE.run(Request.of(Task.COMPARE), patient, Monitor.NONE);
              for (Run run : runs) {
                assertThat(run.status()).isEqualTo(Status.CONVERGED);
                assertThat(run.lastLevel().rms().get("V")).isLessThan(0.2);
                assertThat(Reference.largestDeparture(run)).isLessThan(0.01);
              }
              assertThat(runs.get(1).constants()).isEqualTo(runs.get(0).constants());
              assertThat(runs.get(1).curves().get("guess"))
                  .isEqualTo(runs.get(0).curves().get("guess"));
              assertThat(runs.get(0).control().cells())
                  .isEqualTo(363 - Math.round(runs.get(0).start().get("time")));
              assertThat(runs.get(1).control().cells()).isLessThanOrEqualTo(121);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"high-order", "implicit-euler"})
  void gaussNewtonWorksUnderTheAdaptiveLoop(String solver) {
    Run run = fit(FIT.withCriterion("residual").withSolver(solver), paperPatient(3));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.control().cells()).isBetween(17, 121);
    assertThat(run.lastLevel().rms().get("V")).isLessThan(0.15);
  }

  @Test
  void rowOrderThreadsAndAShiftOfDaysChangeNothingButTheAxis() {
    Request request = FIT.with("cross-validate", "true");
    List<Sample> samples = acute();
    samples.add(new Sample(7, "V", 1.1e6));
    samples.add(new Sample(3.3, "V", 7e4));
    Run run = inPool(1, () -> fit(request, samples));
    List<Sample> moved =
        new ArrayList<>(
            samples.stream()
                .map(one -> new Sample(one.time() + 100, one.observable(), one.value()))
                .toList());
    Collections.shuffle(moved, new Random(1));
    Run other = inPool(3, () -> fit(request, moved));
    assertThat(other.control().values()).isEqualTo(run.control().values());
    assertThat(other.control().mesh().toArray())
        .containsExactly(run.control().mesh().map(day -> day + 100).toArray(), within(1e-9));
    assertThat(other.constants()).isEqualTo(run.constants());
    assertThat(other.trajectory().series()).isEqualTo(run.trajectory().series());
    assertThat(other.inference().bands()).isEqualTo(run.inference().bands());
    assertThat(other.inference().crossValidation().rms())
        .isEqualTo(run.inference().crossValidation().rms());
    assertThat(figure(other, "infection_day").value())
        .isCloseTo(figure(run, "infection_day").value() + 100, within(1e-9));
    assertThat(other.trajectory().time().stream()).contains(103.3, 112.5, 148.0);
  }

  private static Run inPool(int threads, Supplier<Run> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(work::get).join();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void leftOutValueDoesNotLeakIntoItsPrediction() {
    List<Sample> outlier = acute();
    outlier.set(1, new Sample(3, "V", 10));
    CrossValidation plain =
        fit(FIT.with("cross-validate", "true"), acute()).inference().crossValidation();
    CrossValidation spoilt =
        fit(FIT.with("cross-validate", "true"), outlier).inference().crossValidation();
    assertThat(plain.samples())
        .extracting(CrossValidation.LeftOut::time)
        .containsExactly(3.0, 7.0, 10.0, 14.0, 21.0, 28.0);
    assertThat(spoilt.samples().get(0).predicted()).isEqualTo(plain.samples().get(0).predicted());
    assertThat(Math.log10(plain.samples().get(0).linear()))
        .isCloseTo(3.1 + 3.2 * 3 / 7, within(1e-9));
    assertThat(plain.rms()).isLessThan(plain.constantRms()).isLessThan(plain.linearRms());
  }

  @Test
  void viralLoadsAloneAreFittedWithANote() {
    Run run = fit(FIT, acute().subList(0, 8));
    assertThat(run.lastLevel().rms()).containsOnlyKeys("V");
    assertThat(run.lastLevel().r2()).isNull();
    assertThat(notices(run, Notice.Severity.NOTE))
        .anyMatch(note -> note.contains("no measured values of CD4"));
    assertThat(unsupported(run)).containsExactly("cd4_nadir");
  }

  @Test
  void replicatesNarrowTheBand() {
    List<Sample> replicated = acute();
    replicated.addAll(loads(49, 4.5, 49, 4.5, 49, 4.5));
    assertThat(lastWidth(fit(FIT, replicated)) / lastWidth(fit(FIT, acute()))).isBetween(0.45, 0.6);
  }

  private static double lastWidth(Run run) {
    Band band = run.inference().bands().get("V");
    return Math.log10(band.upper().last() / band.lower().last());
  }

  @Test
  void figuresAgreeWithTheReportedCourse() {
    Run run = fit(FIT.with("smoothness.value", "0.25"), acute());
    assertThat(figure(run, "peak_load").value())
        .isCloseTo(run.trajectory().get("V").stream().max().orElseThrow(), withinPercentage(3));
    assertThat(figure(run, "peak_day").value()).isBetween(9.0, 12.0);
    assertThat(figure(run, "cd4_nadir").value())
        .isCloseTo(run.trajectory().get("CD4").stream().min().orElseThrow(), withinPercentage(0.1));
    assertThat(Math.log10(figure(run, "set_point").value())).isCloseTo(4.5, within(0.1));
    double start = run.start().get("time");
    assertThat(figure(run, "infection_day").value()).isEqualTo(start);
    double first = run.control().values().get(0);
    double[] third =
        Reference.advance(
            run.constants(),
            t -> first,
            0,
            3,
            new double[] {run.start().get("T"), run.start().get("I"), run.start().get("V")});
    double[] fourth = Reference.advance(run.constants(), t -> first, 3, 4, third);
    assertThat(Math.log(fourth[2] / third[2]))
        .isCloseTo(figure(run, "growth_rate").value(), withinPercentage(1));
    double late =
        IntStream.range((int) figure(run, "peak_day").value(), 49)
            .mapToDouble(day -> Math.log(run.control().at(day)))
            .average()
            .orElseThrow();
    assertThat(figure(run, "fold_rise").value())
        .isCloseTo(Math.exp(late) / first, withinPercentage(3));
    assertThat(run.control().at(figure(run, "half_rise_day").value()))
        .isCloseTo((first + Math.exp(late)) / 2, withinPercentage(10));
    assertThat(run.summary())
        .allSatisfy(
            one ->
                assertThat(one.value())
                    .isStrictlyBetween(one.interval().lower(), one.interval().upper()));
  }

  @Test
  void valueFixesAConstantAndASpreadFreesOne() {
    Run run =
        fit(
            FIT.with("rho", "500")
                .with("c", "5")
                .with("c.spread", "0.3")
                .with("beta2", "0")
                .with("s.spread", "0"),
            acute());
    assertThat(run.inference().parameters())
        .extracting(one -> one.estimate().name())
        .containsExactly("beta1", "c", "T0");
    assertThat(run.inference().parameters().get(1).priorCentre()).isEqualTo(5);
    assertThat(run.constants())
        .containsEntry("rho", 500.0)
        .containsEntry("beta2", 0.0)
        .containsEntry("s", 8e3);
    Run usual = fit(FIT, acute());
    assertThat(usual.constants().get("beta2")).isEqualTo(usual.constants().get("beta1"));
  }

  @Test
  void startsThatDisagreeAreReported() {
    Run run = fit(FIT.with("calibration.starts", "9"), paperPatient(1));
    assertThat(run.inference().starts().last() - run.inference().starts().get(0)).isGreaterThan(10);
    assertThat(notices(run, Notice.Severity.NOTE))
        .anyMatch(note -> note.startsWith("The starts disagree"));
    assertThat(fit(FIT.with("calibration.starts", "3"), paperPatient(4)).notices())
        .noneMatch(notice -> notice.text().startsWith("The starts disagree"));
  }

  @Test
  void unfinishedFitIsMarked() {
    Run run = fit(FIT.with("optimizer.iterations", "1").with("smoothness.value", "0.25"), acute());
    assertThat(run.status()).isEqualTo(Status.NOT_CONVERGED);

    assertThat(notices(run, Notice.Severity.SERIOUS).get(0)).startsWith("The fit did not converge");
    assertThat(run.trusted()).isFalse();
  }

  @Test
  void runRepeatsFromItsOwnRecord() {
    Run run = fit(Fixtures.PAPER.with("optimizer.iterations", "2"), paperPatient(4));
    assertThat(fit(run.request(), run.data()).control()).isEqualTo(run.control());
  }
}
