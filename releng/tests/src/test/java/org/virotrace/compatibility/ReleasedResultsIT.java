package org.virotrace.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.virotrace.api.run.Run;
import org.virotrace.it.Felix;
import org.virotrace.results.format.ResultFile;
import org.virotrace.viewer.workspace.Workspace;

/** Released results still open, and the numbers that must never change have not. */
class ReleasedResultsIT {
  /** Leaves room for another platform's exp and log, whose last bits move these by about 1e-9. */
  private static final double TOLERANCE = 1e-6;

  private static Felix felix;
  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    felix = Felix.start(home);
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  static List<Path> numbers() throws IOException {
    return Release.files("numbers", ".json");
  }

  /** The runs are short, because a long one can magnify rounding into another mesh. */
  @ParameterizedTest
  @MethodSource("numbers")
  void aCommandGivesTheReleasedNumbers(Path file) throws Exception {
    JsonNode released = Release.JSON.readTree(file.toFile());
    String command = released.required("command").asText();
    String[] words =
        Stream.of(command.split(" "))
            .map(word -> word.matches("\\w+\\.(csv|model)") ? input(word) : word)
            .toArray(String[]::new);
    Release.assertHolds(command + ": ", released.required("output"), json(words), TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"results/fit", "results/compare"})
  void aFolderOpensWhole(String name) throws IOException {
    Path released = Release.file(name);
    Release.assertWhole(released.resolve("result.json"), ResultFile.read(released), folder);
    assertThat(Release.files(name + "/patients", ".json"))
        .isNotEmpty()
        .allSatisfy(file -> Release.assertWhole(file, ResultFile.read(file), folder));
  }

  @Test
  void foldersAreReported() throws Exception {
    Path page = folder.resolve("report.html");
    assertThat(felix.command("report", result("fit"), result("compare"), "--out", page.toString()))
        .isZero();
    assertThat(Files.readString(page))
        .contains("my-hiv", "ACGA", "Patient B", "Patient C has too little data");
  }

  @Test
  void aComparisonUnderThePresetPaperRepeatsWithItsNumbers() throws Exception {
    JsonNode released = Release.JSON.readTree(Release.file("results/compare/result.json").toFile());
    JsonNode again = json("fit", "--from", result("compare"), "--json");
    for (String part : List.of("0/control", "0/trajectory", "1/control", "1/trajectory")) {
      String path = "/runs/" + part;
      Release.assertHolds(path, released.requiredAt(path), again.at(path), TOLERANCE);
    }
  }

  /** The defaults of the preset patient may improve, so its numbers are not held. */
  @Test
  void aFitRepeatsOnItsSamplesWithItsModelFileAndSettings() throws Exception {
    Path out = folder.resolve("again");
    assertThat(said(0, "fit", "--from", result("fit"), "--out", out.toString()))
        .contains("an earlier version of the fit", "the numbers may differ");
    List<Run> released = ResultFile.read(Release.file("results/fit"));
    List<Run> again = ResultFile.read(out);
    assertThat(again).hasSameSizeAs(released);
    for (int i = 0; i < released.size(); i++) {
      Run run = again.get(i);
      assertThat(run.data().samples()).isEqualTo(released.get(i).data().samples());
      assertThat(run.request().model()).isEqualTo("my-hiv");
      assertThat(run.constants()).containsEntry("rho", 600.0);
      assertThat(run.inference().crossValidation()).isNotNull();
      assertThat(run.inference().profile().name()).isEqualTo("beta");
    }

    Workspace workspace = new Workspace(List.of(released.get(0).data()));
    workspace.put(Map.of("1", released.get(0), "2", released.get(1), "3", again.get(1)));
    assertThat(workspace.cohorts(workspace.datasets().get(0)))
        .as("the window keeps the two versions' fits apart")
        .containsExactly(again.subList(1, 2), released);
  }

  @Test
  void aComparisonUnderThePresetPaperResumes() throws Exception {
    String old = result("compare");
    assertThat(said(0, "fit", "--from", old, "--out", old, "--figures", "none"))
        .contains("1 of 1 patient already done")
        .doesNotContain("may differ");
  }

  @Test
  void fitsOfTodayAreNeverAddedToThoseOfTheRelease() throws Exception {
    String old = result("fit");
    String[] one = {"fit", "--from", old, "--patient", "B", "--out", old, "--figures", "none"};
    assertThat(said(2, one)).contains("holds results of an earlier version", "--overwrite");
    // Now the folder holds only a patient who is not asked for.
    Files.delete(Path.of(old, "patients", "B--87afe6086fe4.json"));
    assertThat(said(2, one)).contains("holds results of an earlier version");
    assertThat(Path.of(old, "result.json"))
        .hasSameBinaryContentAs(Release.file("results/fit/result.json"));

    said(0, Stream.concat(Stream.of(one), Stream.of("--overwrite")).toArray(String[]::new));
    assertThat(ResultFile.read(Path.of(old)))
        .singleElement()
        .satisfies(run -> assertThat(run.settings()).containsKey("infection.day"));
  }

  /** What a command that ends with this status writes to standard error. */
  private static String said(int status, String... words) throws Exception {
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      int ended = felix.command(words);
      assertThat(ended).as(printed.toString(UTF_8)).isEqualTo(status);
    } finally {
      System.setErr(err);
    }
    return printed.toString(UTF_8);
  }

  private static String input(String name) {
    return Release.file("inputs").resolve(name).toString();
  }

  private String result(String name) throws IOException {
    return Release.copy("results/" + name, folder.resolve(name)).toString();
  }

  private static JsonNode json(String... words) throws Exception {
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      assertThat(felix.command(words)).isZero();
    } finally {
      System.setOut(out);
    }
    return Release.JSON.readTree(printed.toByteArray());
  }
}
