package org.virotrace.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.model.Model;
import org.virotrace.api.run.Run;
import org.virotrace.engine.Engines;
import org.virotrace.model.hivacute.HivAcute;
import org.virotrace.results.CommandText;
import org.virotrace.results.RunQueries;
import org.virotrace.results.format.ResultFile;

class BatchTest {
  private static final String FIT = "fit {} --figures none --out {}";

  private final Shell shell = Shell.standard();
  private final List<String> fitted = Collections.synchronizedList(new ArrayList<>());
  private final Shell counting =
      Shell.changing(
          (patient, real) -> {
            fitted.add(patient.id());
            return real.get();
          });

  @TempDir Path folder;
  private Path data;
  private Path out;

  @BeforeEach
  void writeThreePatients() throws IOException {
    data = folder.resolve("visits.csv");
    out = folder.resolve("out");
    StringBuilder text = new StringBuilder("patient,day,viral_load,cd4\n");
    for (int p = 1; p <= 3; p++) {
      text.append(
          "%1$d,0,%1$d00,1000\n%1$d,6,4e5,\n%1$d,12,%1$de7,600\n%1$d,20,5e5,\n%1$d,30,8e4,650\n"
              .formatted(p));
    }
    Files.writeString(data, text);
  }

  private String saved() throws IOException {
    return Files.readString(out.resolve("result.json"));
  }

  private List<String> patientsSaved() {
    return ResultFile.read(out).stream().map(Run::patient).toList();
  }

  @Test
  void theFolderHoldsWhatJsonPrintsWhateverTheThreads() throws IOException {
    assertEquals(shell.ok(FIT + " --json --threads 3", data, out).out(), saved());
    assertEquals(
        Shell.timeless(saved()), Shell.timeless(shell.ok("fit {} --json --threads 1", data).out()));
    assertThat(out.toFile().list())
        .contains("summary.csv", "control.csv", "trajectory.csv", "samples.csv", "estimates.csv");
  }

  @Test
  void threadsBoundsTheEnginesPool() {
    Set<Integer> sizes = ConcurrentHashMap.newKeySet();
    Shell.changing(
            (patient, real) -> {
              sizes.add(ForkJoinTask.getPool().getParallelism());
              return real.get();
            })
        .ok("fit {} --json --threads 5", data);
    assertEquals(Set.of(5), sizes);
  }

  @Test
  void oneFailureDoesNotStopTheRestAndIsRetried() throws IOException {
    Shell.Reply reply =
        Shell.changing(
                (patient, real) -> {
                  if (patient.id().equals("2")) {
                    throw new IllegalStateException("broken");
                  }
                  return real.get();
                })
            .run(FIT, data, out);
    assertEquals(1, reply.status());
    assertThat(reply.err()).contains("Patient 2 not fitted", "broken").doesNotContain("\tat ");
    assertEquals(List.of("1", "3"), patientsSaved());
    assertThat(Files.readString(out.resolve("summary.csv"))).contains("\n2,,,not_fitted,false");
    counting.ok(FIT, data, out);
    assertEquals(List.of("2"), fitted);
    assertEquals(List.of("1", "2", "3"), patientsSaved());
  }

  @Test
  void dataThatNobodyCanBeFittedToIsBadInputAndLeavesNothing() throws IOException {
    Files.writeString(data, "patient,day,viral_load,cd4\n1,0,100,\n1,7,1e5,\n");
    Shell.Reply reply = shell.run(FIT + " --json", data, out.resolve("deep"));
    assertEquals(2, reply.status());
    assertEquals("", reply.out());
    assertThat(out).doesNotExist();
  }

  @Test
  void differentResultsAreReplacedOnlyWhenAsked() throws IOException {
    shell.ok(FIT, data, out);
    String before = saved();
    Files.writeString(out.resolve("patients/notes.json"), "mine");
    assertThat(shell.run(FIT + " --set noise.V=0.3", data, out).err())
        .contains("settings", "--overwrite");
    Files.writeString(data, Files.readString(data).replace("2e7", "3e7"));
    Shell.Reply refused = shell.run(FIT, data, out);
    assertEquals(2, refused.status());
    assertThat(refused.err()).contains("other data of patient 2");
    assertEquals(before, saved());
    shell.ok(FIT + " --patient 2 --overwrite", data, out);
    assertEquals(List.of("2"), patientsSaved());
    assertThat(out.resolve("patients").toFile().list())
        .containsExactlyInAnyOrder("2.json", "notes.json");
  }

  @Test
  void resultsFromOtherDefaultsOrPluginsAreNotResumed() throws IOException {
    shell.ok(FIT + " --patient 1", data, out);
    Path file = out.resolve("patients/1.json");
    String text = Files.readString(file);
    Files.writeString(file, text.replaceAll("\"mesh.cell\":\"[^\"]+", "\"mesh.cell\":\"7"));
    assertThat(shell.run(FIT, data, out).err()).contains("another default of mesh.cell");
    Files.writeString(file, text.replace("\"1.0.0\"", "\"0.9.0\""));
    assertThat(shell.run(FIT, data, out).err()).contains("0.9.0 and is now 1.0.0", "--overwrite");
  }

  @Test
  void neitherAStrangersFileNorTheInputIsReplaced() throws IOException {
    Files.createDirectory(out);
    Path input = Files.copy(data, out.resolve("samples.csv"));
    assertEquals(2, shell.run(FIT, data, out).status());
    assertEquals(2, shell.run(FIT + " --overwrite", input, out).status());
    assertThat(input).hasSameTextualContentAs(data);
    assertThat(shell.run(FIT, data, data).err()).contains("is a file, not a folder");
  }

  @Test
  void patientsFittedOneByOneAddUp() throws IOException {
    shell.ok(FIT + " --patient 3", data, out);
    assertEquals(1, shell.ok(FIT + " --patient 1 --json", data, out).json().get("runs").size());
    assertEquals(List.of("1", "3"), patientsSaved());
  }

  @Test
  void aDamagedPatientFileIsSetAsideAndRunAgain() throws IOException {
    shell.ok(FIT, data, out);
    String before = saved();
    Files.writeString(out.resolve("patients/2.json"), "{\"format\":1,\"ru");
    assertThat(counting.ok(FIT, data, out).err()).contains("2.json.damaged");
    assertEquals(List.of("2"), fitted);
    assertThat(out.resolve("patients/2.json.damaged")).hasContent("{\"format\":1,\"ru");
    assertEquals(Shell.timeless(before), Shell.timeless(saved()));
  }

  @Test
  void aFolderInUseIsRefused() {
    List<Shell.Reply> replies = new ArrayList<>();
    Shell.changing(
            (patient, real) -> {
              replies.add(shell.run(FIT, data, out));
              return real.get();
            })
        .ok(FIT + " --patient 1", data, out);
    assertThat(replies.get(0).err()).contains("Another command");
  }

  @Test
  void aResultRepeatsWithoutItsDataFileAndNamesAChangedPlugin() throws IOException {
    shell.ok(FIT + " --set noise.V=0.3", data, out);
    Files.delete(data);
    Shell.Reply same = shell.ok("fit --json --from {}", out);
    assertEquals(Shell.timeless(saved()), Shell.timeless(same.out()));
    assertThat(same.err()).doesNotContain("is now");
    Path old =
        Files.writeString(
            folder.resolve("old.json"),
            saved()
                .replace(
                    "HighOrderSolver\",\"version\":\"1.0.0",
                    "HighOrderSolver\",\"version\":\"0.9.0"));
    assertThat(shell.ok("fit --json --patient 1 --from {}", old).err())
        .contains("solver high-order was HighOrderSolver 0.9.0 and is now 1.0.0");
  }

  @Test
  void theCopiedCommandRepeatsARun() throws IOException {
    shell.ok(
        "compare {} --patient 2 --lod 250 --preset paper --set optimizer.iterations=3 --figures none --out {}",
        data,
        out);
    Object[] words = CommandText.words(ResultFile.read(out).get(0)).toArray();
    assertEquals(
        Shell.timeless(saved()),
        Shell.timeless(shell.ok("{} ".repeat(words.length) + "--json", words).out()));
    assertEquals(
        Shell.timeless(saved()), Shell.timeless(shell.ok("fit --json --from {}", out).out()));
  }

  @Test
  void aFitThatDidNotConvergeIsMarkedInEveryOutput() throws IOException {
    Shell.Reply reply =
        shell.ok(
            "fit {} --patient 1 --set optimizer.iterations=1 --set gauss-newton.tolerance=1e-12 --out {}",
            data,
            out);
    assertThat(reply.out()).contains("not converged");
    assertThat(reply.err()).contains("not converged");
    List<Path> files;
    try (Stream<Path> all = Files.walk(out)) {
      files = all.filter(file -> file.toString().matches(".*\\.(json|csv|svg|html)")).toList();
    }
    assertThat(files).hasSizeGreaterThanOrEqualTo(10);
    for (Path file : files) {
      assertTrue(
          Pattern.compile("not[ _]converged").matcher(Files.readString(file)).find(),
          file.toString());
    }
  }

  @Test
  void cohortsThatDifferInASettingAreKeptApart() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (String noise : List.of("0.2", "0.3")) {
      shell.ok(FIT + " --set noise.V=" + noise, data, folder.resolve(noise));
      runs.addAll(ResultFile.read(folder.resolve(noise)));
    }
    assertThat(RunQueries.byVariant(runs))
        .containsOnlyKeys("noise.V=0.2", "noise.V=0.3")
        .allSatisfy((name, group) -> assertEquals(3, group.size()));
  }

  @Test
  void crossValidationIsPooledOverPatients() {
    assertThat(shell.ok(FIT + " --cross-validate", data, out).out())
        .containsPattern("Pooled, 3 patients +9 ");
  }

  @Test
  void twoModelsAreComparedByCommandAndByReport() throws IOException {
    Model acute = new HivAcute();
    Object other =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Model.class},
            (proxy, method, args) ->
                method.getName().equals("id") ? "other" : method.invoke(acute, args));
    Shell both = new Shell(Engines.with((Model) other));
    String printed =
        both.ok(
                "compare {} --patient 1 --model hiv-acute --model other --figures none --out {}",
                data,
                out)
            .out();
    assertThat(printed).contains("Log marginal likelihood", "From best", "Leave-one-out RMS");
    List<Run> runs = ResultFile.read(out);
    ResultFile.write(folder.resolve("a.json"), runs.subList(0, 1));
    ResultFile.write(folder.resolve("b.json"), runs.subList(1, 2));
    Path page = folder.resolve("models.html");
    assertEquals(
        printed,
        both.ok("report {} {} --out {}", folder.resolve("a.json"), folder.resolve("b.json"), page)
            .out());
    assertThat(page)
        .content(UTF_8)
        .contains("hiv-acute against other", "Log marginal likelihood", "Leave-one-out RMS");
  }
}
