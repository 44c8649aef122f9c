package org.virotrace.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.Run;
import org.virotrace.results.CommandText;
import org.virotrace.results.format.ResultFile;

/** The options --infected and --until, from the file to each way of repeating a run. */
class InfectedTest {
  private static final String FIT = "fit {} --figures none --out {}";

  private final Shell shell = Shell.standard();
  private Path data;
  private Path out;

  @BeforeEach
  void writeTwoPatientsOfWhomOneHasADay(@TempDir Path folder) throws IOException {
    String visits = "@,0,300,#\n@,1,4e5,#\n@,2,1e7,#\n@,3,5e5,#\n@,5,8e4,#\n";
    data =
        Files.writeString(
            folder.resolve("visits.csv"),
            "patient,week,viral_load,exposed\n"
                + visits.replace("@", "a").replace("#", "-1.5")
                + visits.replace("@", "b").replace("#", ""));
    out = folder.resolve("out");
  }

  private static double start(Run run) {
    return run.control().mesh().get(0);
  }

  @Test
  void aDayForAllAndAForecastServeBuiltInPatients() throws IOException {
    JsonNode runs =
        shell
            .ok(
                "compare --patient 1 --infected -12 --until 400 --set optimizer.iterations=2 --json")
            .json()
            .get("runs");
    assertThat(runs).hasSize(2);
    for (JsonNode run : runs) {
      JsonNode mesh = run.at("/control/mesh");
      assertEquals(-12, mesh.get(0).asDouble());
      assertEquals(400, mesh.get(mesh.size() - 1).asDouble());
    }
  }

  @Test
  void eachPatientStartsOnTheirOwnDayAgainFromTheResultAndFromItsCommand() throws IOException {
    assertThat(shell.ok(FIT + " --infected exposed --until 50", data, out).err())
        .contains("fitted where that column is empty: for patient b.");
    List<Run> runs = ResultFile.read(out);
    assertEquals(-10.5, start(runs.get(0)));
    assertThat(runs)
        .extracting(run -> run.settings().get("infection.day"))
        .containsExactly("-10.5", "auto");

    Object[] words = CommandText.words(runs.get(0)).toArray();
    String saved = Files.readString(out.resolve("result.json"));
    Shell.Reply copied = shell.ok("{} ".repeat(words.length) + "--json", words);
    assertThat(Shell.timeless(saved))
        .contains(Shell.timeless(copied.out().lines().toList().get(1)));

    Files.delete(data);
    Shell.Reply again = shell.ok("fit --json --from {}", out);
    assertEquals(Shell.timeless(saved), Shell.timeless(again.out()));
    assertThat(again.err()).doesNotContain("may differ");
    assertThat(shell.ok("fit --json --from {} --infected -8", out).json().get("runs"))
        .extracting(run -> run.at("/control/mesh/0").asDouble())
        .containsExactly(-8.0, -8.0);
  }

  @Test
  void aFolderResumesOnlyWithTheSameDays() throws IOException {
    String fit = FIT + " --infected exposed";
    shell.ok(fit, data, out);
    assertThat(shell.ok(fit, data, out).err()).contains("2 of 2 patients already done");
    assertRefused(FIT, "patient a", "(-10.5, now auto)");
    String text = Files.readString(data);
    Files.writeString(data, text.replace("-1.5", "-2"));
    assertRefused(fit, "patient a", "(-10.5, now -14)");
    Files.writeString(data, text.replace("b,0,300,", "b,0,300,-1"));
    assertRefused(fit, "patient b", "(auto, now -7)");
    assertThat(shell.ok(fit + " --patient a", data, out).err()).contains("already done");
  }

  private void assertRefused(String line, String... causes) {
    Shell.Reply reply = shell.run(line, data, out);
    assertEquals(2, reply.status());
    assertThat(reply.err()).contains("infection.day", "--overwrite").contains(causes);
  }

  @Test
  void dataShowsTheDaysAndSaysWhenTheyWouldNotCount() {
    String line = "data {} --column exposed=infected";
    assertThat(shell.ok(line, data).out().lines())
        .contains(
            "patient,time,observable,value,censored,infected",
            "a,0,V,300,false,-10.5",
            "b,0,V,300,false,");
    assertThat(shell.ok("data {}", data).out()).doesNotContain("infected");
    assertThat(shell.ok(line + " --preset paper", data).err()).contains("does not use the file's");
    Shell.Reply replaced = shell.ok(line + " --infected -3", data);
    assertThat(replaced.err()).contains("infection.day=-3 replaces the file's");
    assertThat(replaced.out().lines()).contains("a,0,V,300,false,-3", "b,0,V,300,false,-3");
  }
}
