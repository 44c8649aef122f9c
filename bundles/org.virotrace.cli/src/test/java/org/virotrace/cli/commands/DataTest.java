package org.virotrace.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.model.file.Texts;
import org.virotrace.results.CommandText;
import org.virotrace.results.format.ResultFile;

/** The command data, and data sets of several files. */
class DataTest {
  private static final List<String> IDS = List.of("a", "=1+1", "-3", "007", "x, \"y\"", "Zoë");

  private final Shell shell = Shell.standard();

  @TempDir Path folder;

  @Test
  void itsOutputReadsBackToTheSameSamples() throws IOException {
    Random random = new Random(3);
    int above = 0;
    for (int i = 0; i < 25; i++) {
      // Sizes that would be taken for logarithms, cycles or percentages in another file.
      double load = List.of(10.0, 45.0, 1e8).get(random.nextInt(3));
      double count = List.of(3.0, 60.0, 1500.0, 5e4).get(random.nextInt(4));
      StringBuilder text = new StringBuilder("id;arm;start;day;vl;cd4\n");
      for (String id : IDS) {
        String own =
            '"'
                + id.replace("\"", "\"\"")
                + "\";"
                + random.nextInt(2)
                + ";"
                + (random.nextBoolean() ? "-2.5" : "");
        for (int day = 0; day < 3; day++) {
          text.append(
              own
                  + ";"
                  + (day + random.nextInt(8) / 8.0)
                  + ";"
                  + List.of("", "", "<", ">").get(random.nextInt(4))
                  + load * random.nextDouble(0.3, 1)
                  + ";"
                  + count * random.nextDouble(0.5, 1)
                  + "\n");
        }
      }
      Path file = Files.writeString(folder.resolve("in.csv"), text);
      String first =
          shell
              .ok(
                  "data {} --scale linear --unit CD4=uL"
                      + (i % 2 == 0 ? " --group arm" : "")
                      + (i % 3 == 0 ? " --infected start" : ""),
                  file)
              .out();
      assertThat(first).hasLineCount(37);
      above += first.contains(",above") ? 1 : 0;
      assertEquals(first, shell.ok("data {}", Files.writeString(file, first)).out());
    }
    assertThat(above).isGreaterThan(20);
  }

  @Test
  void aResultRecordsAndRepeatsAllItsFiles() throws IOException {
    Path loads =
        Files.writeString(
            folder.resolve("vl.csv"), "id,day,vl\na,0,300\na,7,4e5\na,14,1e7\na,21,5e5\n");
    Path counts = Files.writeString(folder.resolve("cd4.csv"), "id,time,cd4\na,0,900\na,2,500\n");
    Path out = folder.resolve("out");
    shell.ok("fit {} {} --time-unit file2:weeks --out {}", loads, counts, out);
    Run run = ResultFile.read(out).get(0);
    assertThat(run.data().samplesOf("CD4")).extracting(Sample::time).containsExactly(0.0, 14.0);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("cd4.csv", run.origin().joined().get(0).sha256());

    String saved = Shell.timeless(Files.readString(out.resolve("result.json")));
    Object[] words = CommandText.words(run).toArray();
    assertEquals(
        saved, Shell.timeless(shell.ok("{} ".repeat(words.length) + "--json", words).out()));
    Files.delete(counts);
    assertEquals(saved, Shell.timeless(shell.ok("fit --json --from {}", out).out()));
  }

  @Test
  void daysOfBuiltInPatientsCanBeChosen() throws IOException {
    List<String> early =
        shell
            .ok("data --patient 1")
            .out()
            .lines()
            .skip(1)
            .filter(line -> Double.parseDouble(line.split(",")[1]) <= 100)
            .toList();
    assertThat(shell.ok("data --patient 1 --days :100").out().lines().skip(1))
        .containsExactlyElementsOf(early);
    Path out = folder.resolve("out");
    shell.ok("fit --patient 1 --days :100 --figures none --out {}", out);
    assertThat(CommandText.of(ResultFile.read(out).get(0))).contains("--days :100");
    assertThat(shell.run("data --days :ART").err()).contains("needs numbers");
  }

  @Test
  void inputsAndDosesAreShownAndReadBack(@TempDir Path own) throws IOException {
    Path model =
        Files.writeString(
            own.resolve("m.model"), Texts.HIV + "input level = 1\ninput start = 0 [day]\ndose T");
    Path file =
        Files.writeString(
            own.resolve("in.csv"),
            "id,week,V,level,start,AMT\na,0,100,,2,\na,1,,3,,50\na,2,200,,,\nb,0,300,4,,\nb,1,400,,,\n");
    String shown = Shell.standard().ok("data {} --model {}", file, model).out();
    assertThat(shown.lines())
        .contains("a,0,V,100,false,,14,", "a,7,,,,3,14,", "a,7,,,,,14,50", "b,7,V,400,false,4,0,0");
    assertThat(
            Shell.standard().ok("data {} --model {}", Files.writeString(file, shown), model).out())
        .isEqualTo(shown);
  }
}
