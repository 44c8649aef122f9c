package org.virotrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Dosing;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.model.file.Texts;
import org.virotrace.model.hivacute.HivAcute;

/** Fits of the example of therapy. */
class TherapyTest {
  private static final int TWINS = 60;
  private static final Request FIT = Fixtures.FIT.withModelSource(Texts.example("therapy.model"));

  private static double covered(TreatedTwin twin, Run run) {
    Band band = run.inference().bands().get(Run.CONTROL);
    Doubles mesh = run.control().mesh();
    return IntStream.range((int) Math.max(1, Math.ceil(mesh.get(1))), (int) mesh.last())
        .mapToDouble(
            day -> {
              int cell = run.control().cellAt(day + 0.5);
              double truth = twin.response().applyAsDouble(day + 0.5);
              return band.lower().get(cell) <= truth && truth <= band.upper().get(cell) ? 1 : 0;
            })
        .average()
        .orElseThrow();
  }

  @Test
  void intervalsHoldTheEfficacyAndTheResponse() {
    List<TreatedTwin> twins = IntStream.range(0, TWINS).mapToObj(TreatedTwin::of).toList();
    List<Run> runs = twins.parallelStream().map(twin -> Fixtures.fit(FIT, twin.patient())).toList();
    assertThat(runs).allMatch(run -> run.status() == Status.CONVERGED);
    double efficacy =
        IntStream.range(0, TWINS)
                .filter(
                    i -> {
                      Interval found = Fixtures.figure(runs.get(i), "efficacy").interval();
                      return found.lower() <= twins.get(i).efficacy()
                          && twins.get(i).efficacy() <= found.upper();
                    })
                .count()
            / (double) TWINS;
    double response =
        IntStream.range(0, TWINS)
            .mapToDouble(i -> covered(twins.get(i), runs.get(i)))
            .average()
            .orElseThrow();
    System.out.printf("Treated twins: efficacy covered %.3f, E %.3f%n", efficacy, response);
    assertThat(List.of(efficacy, response)).allMatch(share -> share >= 0.88);
  }

  @Test
  void withoutItsDayTheDrugIsTakenForAResponse() {
    double excess =
        IntStream.range(0, 10)
            .parallel()
            .mapToObj(TreatedTwin::of)
            .mapToDouble(
                twin -> {
                  double day = Double.parseDouble(twin.patient().settings().get("start")) + 3;
                  return Math.log(
                      Fixtures.fit(FIT, twin.patient().samples()).control().at(day)
                          / Fixtures.fit(FIT, twin.patient()).control().at(day));
                })
            .average()
            .orElseThrow();
    assertThat(excess).isGreaterThan(Math.log(1.2));
  }

  @Test
  void theCoursePriorEndsWhereTherapyBegins() {
    Patient patient = TreatedTwin.of(1).patient();
    Run run = Fixtures.fit(FIT, patient);
    double start = Double.parseDouble(patient.settings().get("start"));
    assertThat(run.curves().get(Run.COURSE).time().last()).isCloseTo(start, within(1e-6));
  }

  @Test
  void aJavaModelReportsNoSetPointUnderTherapy() {
    Model plain = new HivAcute();
    Symbols own = plain.symbols();
    Symbols dosed =
        new Symbols(
            own.states(),
            own.constants(),
            own.observables(),
            own.control(),
            List.of(),
            Optional.of(Dosing.into("T")));
    Model model =
        (Model)
            Proxy.newProxyInstance(
                Model.class.getClassLoader(),
                new Class<?>[] {Model.class},
                (proxy, method, args) ->
                    switch (method.getName()) {
                      case "id" -> "dosed";
                      case "symbols" -> dosed;
                      default -> method.invoke(plain, args);
                    });
    Function<String, List<String>> figures =
        doses ->
            Engines.with(model)
                .run(
                    Fixtures.FIT.withModel("dosed").with(Dosing.SETTING, doses),
                    Fixtures.paperPatient(1),
                    Monitor.NONE)
                .get(0)
                .summary()
                .stream()
                .map(Estimate::name)
                .toList();
    assertThat(figures.apply("0")).contains("set_point");
    assertThat(figures.apply("20:1")).contains("peak_load").doesNotContain("set_point");
  }

  @Test
  void animalsTreatedEarlyAreFollowed() {
    Path file = Path.of(System.getProperty("virotrace.data", ""), "siv-early-therapy.csv");
    assumeTrue(Files.isRegularFile(file), "virotrace.data does not hold the file");
    List<Run> runs =
        PatientFiles.read(
                file,
                ReadOptions.forModels(List.of(Fixtures.ENGINE.symbols(FIT)))
                    .withWords(
                        List.of(
                            "--column",
                            "ID=patient",
                            "--column",
                            "StartART=start",
                            "--column",
                            "CC=censored")))
            .patients()
            .parallelStream()
            .filter(one -> one.samples().stream().filter(sample -> !sample.censored()).count() > 1)
            .map(one -> Fixtures.fit(FIT.with(PatientFiles.INFECTION_DAY, "0"), one))
            .toList();
    assertThat(runs).hasSize(12).allMatch(run -> run.status() == Status.CONVERGED);
    double[] misfits =
        runs.stream().mapToDouble(run -> run.lastLevel().rms().get("V")).sorted().toArray();
    System.out.println("Treated animals, misfits: " + Arrays.toString(misfits));
    assertThat(misfits[6]).isLessThan(0.3);
    assertThat(runs.stream().flatMap(run -> run.notices().stream()))
        .noneMatch(notice -> notice.text().contains("course prior keeps"));
  }

  @Test
  void dataThatWereReadWithoutTheInputAreNamed() {
    Patient patient = TreatedTwin.of(1).patient();
    Function<Run, String> warnings = run -> String.join(" ", run.warnings());
    assertThat(warnings.apply(Fixtures.fit(FIT, patient.samples())))
        .contains("no input start, so it is the model's 100000");
    assertThat(warnings.apply(Fixtures.fit(FIT, patient))).doesNotContain("no input");
  }

  @Test
  void aTherapyFromBeforeTheInfectionLeavesTheFiguresOfTheTreatedCourse() {
    Patient patient = TreatedTwin.of(1).patient();
    Run run = Fixtures.fit(FIT.with("start", "-60").with("potency", "0.01"), patient);
    double highest = patient.samplesOf("V").stream().mapToDouble(Sample::value).max().orElseThrow();
    assertThat(Fixtures.figure(run, "peak_load").value()).isBetween(highest / 5, highest * 5);
    assertThat(run.warnings()).anyMatch(text -> text.contains("those of a treated course"));
  }
}
