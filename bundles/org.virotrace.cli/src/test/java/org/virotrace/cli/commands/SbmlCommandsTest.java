package org.virotrace.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.Doubles;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.cli.Exit;
import org.virotrace.engine.Engines;
import org.virotrace.model.hiveclipse.HivEclipse;
import org.virotrace.model.hivtreatment.HivTreatment;
import org.virotrace.results.format.ResultFile;

/** The commands import and export, on files of our own. */
class SbmlCommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("virotrace.root"), "examples");
  private static final String MATH = "<math xmlns='http://www.w3.org/1998/Math/MathML'>";
  private static final String TIME =
      "<csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol>";
  private static final String DECAY = "<apply><times/><cn>-1</cn><ci>k</ci><ci>x</ci></apply>";

  private final Shell shell = new Shell(Engines.with(new HivEclipse(), new HivTreatment()));
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** With x' = rate from x = 2, k = 0.5, and further lists. */
  private Path sbml(String rate, String rules, String lists) throws IOException {
    return write(
        "m.xml",
        """
        <sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model id='m'>
        <listOfParameters><parameter id='x' value='2' constant='false'/><parameter id='k' value='0.5' constant='false'/>
        <parameter id='time' value='3' constant='true'/></listOfParameters>
        <listOfRules><rateRule variable='x'>%s%s</math></rateRule>%s</listOfRules>%s</model></sbml>"""
            .formatted(MATH, rate, rules, lists));
  }

  private static String event(String trigger, String variable, String value) {
    return "<listOfEvents><event id='e' useValuesFromTriggerTime='true'><trigger initialValue='true' persistent='true'>%s%s</math></trigger><listOfEventAssignments><eventAssignment variable='%s'>%s%s</math></eventAssignment></listOfEventAssignments></event></listOfEvents>"
        .formatted(MATH, trigger, variable, MATH, value);
  }

  private double[][] simulated(Path xml, String importing, String simulating) throws IOException {
    Path model = write("imported.model", shell.ok("import {}" + importing, xml).out());
    return SbmlSuiteTest.numbers(shell.ok("simulate --model {} " + simulating, model).out());
  }

  @Test
  void aModelGoesFromSbmlToAFitInTwoCommands() throws IOException {
    String text =
        shell
            .ok("import {} --control delta --observe V=virus", EXAMPLES.resolve("clearance.xml"))
            .out();
    assertThat(text)
        .contains(
            "model clearance \"Infected cells that are cleared\"",
            "state virus = 100 [copies/mL] \"Virus\"",
            "control delta = 1 in");
    JsonNode runs =
        shell
            .ok(
                "fit {} --model {} --json",
                EXAMPLES.resolve("patients.csv"),
                write("my.model", text))
            .json()
            .get("runs");
    assertThat(runs).isNotEmpty().allMatch(run -> run.get("status").asText().equals("converged"));
  }

  @Test
  void withoutAControlAFitListsTheCandidates() throws IOException {
    Path model = write("my.model", shell.ok("import {}", EXAMPLES.resolve("clearance.xml")).out());
    assertThat(shell.run("fit --model {}", model).err())
        .contains("has no control", "k, delta, p, c");
  }

  @Test
  void anotherUnitOfTimeIsConvertedAndAReservedIdCanStillBeShown() throws IOException {
    double[][] rows =
        simulated(
            sbml(DECAY, "", ""), " --time-unit hours", "--until 0.25 --steps 1 --show x,time");
    assertThat(rows[1]).containsExactly(new double[] {0.25, 2 * Math.exp(-3), 3}, within(1e-6));
  }

  @Test
  void eventsAtFixedTimesBecomeDosesAndSteps() throws IOException {
    String atOne = "<apply><geq/>" + TIME + "<cn>1</cn></apply>";
    assertThat(
            simulated(sbml(DECAY, "", event(atOne, "k", "<cn>2</cn>")), "", "--until 2 --show x")[
                2][1])
        .isCloseTo(2 * Math.exp(-2.5), within(1e-6));
    assertThat(
            simulated(
                sbml(DECAY, "", event(atOne, "x", "<apply><plus/><ci>x</ci><cn>5</cn></apply>")),
                "",
                "--until 2 --show x")[2][1])
        .isCloseTo(2 * Math.exp(-1) + 5 * Math.exp(-0.5), within(1e-6));
    assertThat(shell.ok("import {}", sbml(DECAY, "", event(atOne, "k", "<ci>time</ci>"))).err())
        .contains("the values of time written in");
  }

  private void assertRefused(Path file, String reason) {
    Shell.Reply reply = shell.run("import {}", file);
    assertThat(reply.status()).as(reply.err()).isEqualTo(Exit.BAD_INPUT);
    assertThat(reply.err()).contains(reason).hasLineCount(1);
    assertThat(reply.out()).isEmpty();
  }

  @Test
  void whatIsNotSupportedIsRefusedByName() throws IOException {
    assertRefused(
        sbml(DECAY, "", event("<apply><lt/><ci>x</ci><cn>1</cn></apply>", "k", "<cn>0</cn>")),
        "the event 'e', which waits for a state");
    assertRefused(
        sbml(
            "<apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/delay'>d</csymbol><ci>x</ci><cn>1</cn></apply>",
            "",
            ""),
        "a delay");
    assertRefused(
        sbml(DECAY, "<algebraicRule>" + MATH + "<ci>k</ci></math></algebraicRule>", ""),
        "an algebraic rule");
    assertRefused(
        sbml(
            DECAY,
            "",
            "<listOfSubmodels xmlns='http://www.sbml.org/sbml/level3/version1/comp/version1'/>"),
        "the package 'comp'");
    assertRefused(sbml("<ci>y</ci>", "", ""), "it uses 'y', but does not declare it");
    assertRefused(sbml(DECAY, "", "<listOfReaction/>"), "listOfReaction");
    assertRefused(sbml("<apply><gamma/><ci>x</ci></apply>", "", ""), "gamma");
  }

  @Test
  void filesThatAreNoSoundSbmlAreRefused() throws IOException {
    String good = Files.readString(sbml(DECAY, "", ""));
    assertRefused(write("cut.xml", good.substring(0, 200)), "it is not sound XML");
    assertRefused(write("table.xml", "id,day\n1,2\n"), "it is not sound XML");
    assertRefused(write("page.xml", "<html/>"), "XML but not SBML");
    assertRefused(
        write(
            "entity.xml",
            "<!DOCTYPE sbml [<!ENTITY e SYSTEM '"
                + write("other.txt", "7").toUri()
                + "'>]>"
                + good),
        "it has a DOCTYPE");
    assertRefused(
        sbml("<apply><minus/>".repeat(100_000) + "<ci>x</ci>" + "</apply>".repeat(100_000), "", ""),
        "nested deeper than the limit");
    assertRefused(folder.resolve("absent.xml"), "cannot be read");
  }

  private static void assertSame(double[][] found, double[][] expected) {
    assertThat(found.length).isEqualTo(expected.length);
    for (int k = 0; k < expected.length; k++) {
      for (int i = 0; i < expected[k].length; i++) {
        assertThat(found[k][i])
            .as("row %d, column %d", k, i)
            .isCloseTo(expected[k][i], within(1e-4 * Math.abs(expected[k][i])));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hiv-acute,2",
    "hiv-eclipse,2",
    "hiv-treatment,0.8",
    "influenza.model,1",
    "therapy.model,2"
  })
  void anExportedModelRepeatsItsTrajectory(String name, String control) throws IOException {
    Object model = name.endsWith(".model") ? EXAMPLES.resolve(name) : name;
    String own = shell.ok("simulate --model {} --until 20 --control " + control, model).out();
    Path xml = write("out.xml", shell.ok("export --model {}", model).out());
    Request request = Request.of(Task.SIMULATE);
    String controlName =
        shell
            .engine()
            .symbols(
                model instanceof Path file
                    ? request.withModelSource(Files.readString(file))
                    : request.withModel(name))
            .control()
            .name();
    assertSame(
        simulated(xml, "", "--until 20 --set " + controlName + "=" + control),
        SbmlSuiteTest.numbers(own));
  }

  @Test
  void dosesSwitchesAndOddNamesSurviveTheRoundTrip() throws IOException {
    Path model =
        write(
            "odd.model",
            """
            model odd "<b> & co"
            constant ρ = 0.3
            input day = 2.5
            state body = 1/ρ
            state W = -1 signed
            dose body = (0, 1), (1.5, 2)
            let on = (t > day and not(t >= 4)) + 2^-(t > 1)
            d/dt(body) = -ρ*body/(2/3) - -min(body, 1, 2)*on
            d/dt(W) = if(t < 1, sqrt(body), on, log10(body), -(body - 1)^2) - (1 - abs(W))/(2*ρ)*0.1
            """);
    assertSame(
        simulated(write("out.xml", shell.ok("export --model {}", model).out()), "", "--until 6"),
        SbmlSuiteTest.numbers(shell.ok("simulate --model {} --until 6", model).out()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "patients.csv --set control.shape=steps",
        "patients.csv --set control.shape=linear",
        "therapy.csv --model {}"
      })
  void anExportedFitRepeatsThePatientsCurve(String words) throws IOException {
    String[] parts = words.split(" ", 2);
    Path result =
        write(
            "fit.json",
            shell
                .ok(
                    "fit {} --json " + parts[1],
                    EXAMPLES.resolve(parts[0]),
                    EXAMPLES.resolve("therapy.model"))
                .out());
    List<Run> runs = new ArrayList<>();
    ResultFile.forEach(result, runs::add);
    Run run = runs.get(0);
    assertThat(shell.run("export {}", result).err()).contains("choose one with --patient");
    Path xml = write("out.xml", shell.ok("export {} --patient {}", result, run.patient()).out());
    Doubles days = run.trajectory().time();
    for (int k : List.of(days.size() / 5, days.size() / 2, days.size() - 1)) {
      double[][] rows =
          simulated(xml, "", "--steps 1 --show V --until " + (days.get(k) - days.get(0)));
      assertThat(rows[1][1]).isCloseTo(run.trajectory().get("V").get(k), withinPercentage(0.01));
    }
  }
}
