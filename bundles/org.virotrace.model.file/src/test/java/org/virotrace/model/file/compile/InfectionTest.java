package org.virotrace.model.file.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.engine.Engines;
import org.virotrace.model.file.ModelFault;
import org.virotrace.model.file.Texts;
import org.virotrace.model.hivacute.HivAcute;

/** The statements seed, course, variation and delay, and what a file's figures need. */
class InfectionTest {
  private static final String EXAMPLE = Texts.example("my-hiv.model");
  private static final String COURSE = "course V = (0, -2), (6, 5), (30, 4)\n";
  private static final List<Patient> PATIENTS = Engines.with().builtInPatients();

  private static Infection infection(String lines) {
    return new FileModel(Texts.HIV + lines).infection().orElseThrow();
  }

  private static Run fit(Model model, Patient patient) {
    Engine engine = model instanceof HivAcute ? Engines.with() : Engines.with(model);
    return engine.run(Request.of(Task.FIT).withModel(model.id()), patient, Monitor.NONE).get(0);
  }

  private static Map<String, Estimate> figures(Run run) {
    return run.summary().stream().collect(Collectors.toMap(Estimate::name, one -> one));
  }

  @Test
  void theExampleStatesTheBuiltInModelAndFitsAsItDoes() {
    Model file = new FileModel(EXAMPLE);
    assertThat(file.infection().orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("seeds")
        .isEqualTo(new HivAcute().infection().orElseThrow());
    Run own = fit(file, PATIENTS.get(0));
    Run builtIn = fit(new HivAcute(), PATIENTS.get(0));
    assertEquals(builtIn.control().mesh(), own.control().mesh());
    for (int i = 0; i < own.control().values().size(); i++) {
      assertEquals(1, own.control().values().get(i) / builtIn.control().values().get(i), 1e-6);
    }
    assertThat(figures(own)).containsKeys("R0", "peak_load", "peak_day", "infection_day");
    figures(own)
        .forEach(
            (name, figure) -> {
              Estimate other = figures(builtIn).get(name);
              assertEquals(other.value(), figure.value(), 1e-6 * Math.abs(other.value()), name);
              assertEquals(other.supported(), figure.supported(), name);
            });
  }

  @Test
  void whatIsLeftOutFollowsFromThePeak() {
    Infection infection = infection(COURSE);
    assertThat(infection.seeds()).isEmpty();
    assertEquals(List.of(4.0, 0.5), List.of(infection.delay(), infection.delaySpread()));
    assertEquals(0.5, infection.course().scatter());
    assertThat(infection.course().variations())
        .containsExactly(
            new Curve(Doubles.of(0, 6, 12), Doubles.of(0, 0.7, 0)),
            new Curve(Doubles.of(0, 12), Doubles.of(0, 0.7)));
    assertEquals(
        infection.course(), infection("course V = (0, log10(0.01))\n  (2*3, 5) (30, 4),").course());
  }

  @Test
  void aSeedComesAfterThoseThatItUses() {
    List<Infection.Seed> seeds =
        infection(COURSE + "seed I = ratio*V\nratio = c/rho\nseed V = T/1e8").seeds();
    assertThat(seeds).extracting(Infection.Seed::state).containsExactly("V", "I");
    assertEquals(
        1.5, seeds.get(1).value().of(new double[] {0, 0, 0, 0, 8, 4}, new double[] {0, 0, 3}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"infection", "seed", "course", "variation", "delay", "scatter"})
  void noWordIsReserved(String word) {
    for (String definition : List.of("@ = (beta*T)*V", "@ = beta*\n(T*V)", "let @ = beta*T*V")) {
      String text = Texts.HIV.replace("s - beta*T*V", "s -\n  @") + definition;
      FileModel model = new FileModel(text.replace("@", word));
      assertThat(model.infection()).isEmpty();
      assertEquals(new FileModel(text.replace("@", "x")).java(), model.java());
    }
  }

  @Test
  void namesThatTheEngineUsesTooChangeNoFit() {
    String text =
        EXAMPLE
            .replaceAll("\\bs\\b", "start")
            .replaceAll("\\bbeta\\b", "infection")
            .replaceAll("\\brho\\b", "course")
            .replaceAll("(observe|course|delay) V ", "$1 course ")
            .replace("first(V)", "first(course)");
    Patient patient = PATIENTS.get(1);
    List<Sample> samples =
        patient.samples().stream()
            .map(
                one ->
                    "V".equals(one.observable())
                        ? new Sample(one.time(), "course", one.value(), one.censoring())
                        : one)
            .toList();
    Run renamed = fit(new FileModel(text), new Patient("2", samples, patient.origin()));
    Run plain = fit(new FileModel(EXAMPLE), patient);
    assertEquals(Status.CONVERGED, renamed.status());
    assertEquals(plain.control(), renamed.control());
    assertEquals(plain.trajectory().get("V"), renamed.trajectory().get("course"));
    assertEquals(plain.curves().get(Run.COURSE), renamed.curves().get(Run.COURSE));
  }

  @Test
  void figuresAreMarkedWhereTheirSamplesAreMissing() {
    String reports =
        "report fixed = c/d\nreport load = V\nreport cells = I\nreport targets = T\nreport death = d*E\n";
    Patient whole = PATIENTS.get(0);
    Patient late =
        new Patient(
            "late",
            whole.samples().stream().filter(sample -> sample.time() >= 21).toList(),
            whole.origin());
    Map<String, Estimate> figures = figures(fit(new FileModel(EXAMPLE + reports), late));
    assertThat(figures.values())
        .filteredOn(one -> !one.supported())
        .extracting(Estimate::name)
        .contains("R0", "cells", "targets", "death", "peak_load", "peak_day")
        .doesNotContain("fixed", "load");
    assertThat(figures).containsKeys("fixed", "load");

    String uninfected = EXAMPLE.replaceAll("(?m)^(seed|course|variation|delay| +\\().*", "");
    figures = figures(fit(new FileModel(uninfected), late));
    assertThat(figures.get("R0").supported()).isTrue();
    assertThat(figures.get("peak_load").supported()).isFalse();
  }

  /** The lines follow the 17 of the model; @ stands for a sound course. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      seed V = 1|Line 18, column 6: a seed needs the infection's usual course
      delay V = 3|Line 18, column 7: a delay needs the infection's usual course
      @seed V0 = 1|Line 19, column 6: 'V0' is no state; seed one of T, I, V
      @seed I = 2*V0|Line 19, column 12: 'V0' is an unknown name; write 'V'
      @seed I = E|Line 19, column 10: a seed cannot depend on the control or on t
      @seed I = first(V)|Line 19, column 16: first() serves only
      @seed I = V;seed V = I|Line 19, column 6: this seed depends on itself, in the cycle I -> V -> I
      @seed I = 1 - c|Line 19, column 10: with the declared values this seed is negative
      @seed V = 1/I|Line 19, column 10: with the declared values this seed is no finite number
      @seed V = 1;seed V = 2|Line 20, column 6: seed for 'V' is already given in line 19
      @@|Line 19, column 8: course for 'V' is already given in line 18
      course CD4 = (0, 3), (5, 2)|Line 18, column 8: only the first observable has a course
      course = (0, 3), (5, 2)|Line 18, column 8: a name should stand here, not '='
      @delay = 3 spread 1|Line 19, column 7: a name should stand here, not '='
      course V = (1, 3), (5, 2)|Line 18, column 13: a course begins on day 0
      course V = (0, 3)|Line 18, column 13: a course begins on day 0
      course V = (0, 3), (5, 2),;(5, 1)|Line 19, column 2: this day is not after the one before
      course V = (0, 3), (5, 1e6)|Line 18, column 24: the log10 is out of range
      course V = (0, 3), (5 2)|Line 18, column 23: ',' should stand here
      course V = (0, 3), (5, 2,5)|Line 18, column 25: ')' should stand here
      course V = (0, 3), (c, 2)|Line 18, column 21: only numbers
      course V = (0, 3), (5, 2) [hours]|Line 18, column 27: '[' does not belong here
      course V = (0, 3), (5, 2) scatter 0|Line 18, column 35: the scatter is out of range
      @variation x = (0, 1) scatter 1|Line 19, column 22: 'scatter' does not belong here
      @delay V = 0|Line 19, column 11: the delay is out of range
      @delay V = 3 spread 5|Line 19, column 20: the spread is out of range
      """)
  void faultsNameLineColumnAndCause(String lines, String start) {
    assertThatThrownBy(() -> infection(lines.replace("@", COURSE).replace(';', '\n')))
        .isInstanceOf(ModelFault.class)
        .hasMessageStartingWith(start);
  }
}
