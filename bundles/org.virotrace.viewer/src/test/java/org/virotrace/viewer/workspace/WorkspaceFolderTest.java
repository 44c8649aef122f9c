package org.virotrace.viewer.workspace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.engine.Engines;
import org.virotrace.io.Edit;
import org.virotrace.results.format.ResultFile;

class WorkspaceFolderTest {
  private static Run run;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeAll
  static void makeRun() {
    Engine engine = Engines.with();
    Request quick =
        Request.of(Task.FIT)
            .withPreset("paper")
            .withCriterion("none")
            .with("optimizer.iterations", "1");
    run = engine.run(quick, engine.builtInPatients().get(0), Monitor.NONE).get(0);
  }

  private WorkspaceFolder store() {
    return new WorkspaceFolder(folder.resolve("workspace"), warnings::add);
  }

  private static Dataset dataset(String key) {
    Origin origin =
        new Origin(
            "C:\\a b\\ü.csv",
            "00ff",
            List.of("--lod", "50"),
            List.of(new Origin.JoinedFile("cd4.csv", "11ee")));
    List<Sample> samples =
        List.of(
            new Sample(-1.5, "V", 50, Censoring.BELOW), new Sample(0.1 + 0.2, "two words", 1e-300));
    List<Patient> patients =
        Stream.of("=1+1", " #a\nb ", "../x", "Zoë 患者", "")
            .map(
                id ->
                    new Patient(
                        id,
                        samples,
                        origin,
                        Map.of("k.1", id),
                        Optional.of("arm " + id).filter(group -> id.length() > 1)))
            .toList();
    return new Dataset(key, origin, patients, List.of("A note."), List.of(Edit.parse("days=:1e9")));
  }

  @Test
  void twoWindowsKeepEachOthersEdits() throws IOException {
    Dataset both = dataset(store().newDatasetKey());
    store().save(both, List.of());
    Edit mine = Edit.parse("../x:V@-1.5=omit");
    Edit theirs = Edit.parse("../x:days=-9:9");
    for (List<Edit> edits : List.of(List.of(theirs), List.of(both.edits().get(0), mine))) {
      store()
          .save(
              new Dataset(both.key(), both.origin(), both.read(), both.notes(), edits),
              both.edits());
    }
    assertEquals(List.of(theirs, mine), store().load(first -> {}).datasets().get(0).edits());
  }

  @Test
  void aSaveMakesUpForOneThatFailed() throws IOException {
    WorkspaceFolder store = store();
    Dataset plain = dataset(store.newDatasetKey());
    Function<List<Edit>, Dataset> with =
        edits -> new Dataset(plain.key(), plain.origin(), plain.read(), plain.notes(), edits);
    store.save(with.apply(List.of()), List.of());
    Edit first = Edit.parse("../x:V@-1.5=omit");
    Edit second = Edit.parse("../x:days=-9:9");
    Path file = store.file(plain.key());
    byte[] saved = Files.readAllBytes(file);
    Files.delete(file);
    Files.createDirectory(file);
    assertThatThrownBy(() -> store.save(with.apply(List.of(first)), List.of()))
        .isInstanceOf(IOException.class);
    Files.delete(file);
    Files.write(file, saved);
    store.save(with.apply(List.of(first, second)), List.of(first));
    assertEquals(List.of(first, second), store.load(early -> {}).datasets().get(0).edits());
  }

  @Test
  void readsBackWhatTwoWindowsSaved() throws IOException {
    WorkspaceFolder one = store();
    WorkspaceFolder other = store();
    Dataset dataset = dataset(one.newDatasetKey());
    Bookmark bookmark =
        new Bookmark(
            Request.of(Task.FIT).withModelSource("model a\n# b").with("noise.V", "not yet"),
            List.of("a.json"));
    one.save(dataset, List.of());
    one.save(bookmark);
    Map<String, Run> runs = Map.of(one.newRunKey(), run, other.newRunKey(), run);
    for (String key : runs.keySet()) {
      other.save(key, run);
    }
    assertEquals(
        new WorkspaceFolder.Content(List.of(dataset), runs, Optional.of(bookmark)),
        store().load(first -> {}));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aDatasetThatLostAnyLineIsSetAsideAsItWas() throws IOException {
    WorkspaceFolder store = store();
    Dataset dataset = dataset(store.newDatasetKey());
    store.save(dataset, List.of());
    List<String> lines =
        Files.readAllLines(store.file(dataset.key())).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    Set<String> written = new HashSet<>();
    for (String lost : lines) {
      String rest =
          lines.stream().filter(line -> !line.equals(lost)).collect(Collectors.joining("\n"));
      Files.writeString(store.file(dataset.key()), rest);
      written.add(rest);
      assertEquals(List.of(), store.load(first -> {}).datasets(), lost);
    }
    assertEquals(lines.size(), warnings.size());
    try (Stream<Path> aside = Files.list(store.file("damaged"))) {
      for (Path file : aside.toList()) {
        assertTrue(written.remove(Files.readString(file)));
      }
    }
    assertEquals(Set.of(), written);
  }

  @Test
  void filesOfALaterVersionStayWhereTheyAre() throws IOException {
    WorkspaceFolder store = store();
    Files.createDirectories(store.file(""));
    Path result = Files.writeString(store.file("a.json"), "{\"format\": 99, \"runs\": []}");
    Path patients = Files.writeString(store.file("a.patients"), "format=99");
    store.load(first -> {});
    assertTrue(Files.exists(result) && Files.exists(patients));
    assertEquals(2, warnings.stream().filter(warning -> warning.contains("later version")).count());
  }

  @Test
  void anOldRunGetsItsFullMonthInTheTrash() throws IOException {
    WorkspaceFolder store = store();
    String key = store.newRunKey();
    store.save(key, run);
    Files.setLastModifiedTime(store.file(key), FileTime.fromMillis(0));
    store.discard(key);
    assertEquals(Map.of(), store.load(first -> {}).runs());
    store.recover(key);
    assertEquals(Map.of(key, run), store.load(first -> {}).runs());
  }

  @Test
  void aProcessEndedWhileItSavesLosesNothingThatItHadSaved() throws Exception {
    Path seed = folder.resolve("seed.json");
    ResultFile.write(seed, List.of(run));
    List<String> saved = new ArrayList<>();
    for (int round = 1; round <= 3; round++) {
      ProcessBuilder command =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              Saver.class.getName(),
              seed.toString(),
              store().file("").toString());
      command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
      Process saver = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (BufferedReader keys = saver.inputReader()) {
        keys.lines().limit(round).forEach(saved::add);
        saver.destroyForcibly().waitFor();
      }
    }
    Map<String, Run> found = store().load(first -> {}).runs();
    assertEquals(6, saved.size());
    assertTrue(found.keySet().containsAll(saved));
    assertEquals(Set.of(run), Set.copyOf(found.values()));
    assertEquals(List.of(), warnings);
  }

  /** Does nothing but save, and prints each key once its run is saved. */
  static final class Saver {
    private Saver() {}

    public static void main(String[] arguments) throws IOException {
      Run copy = ResultFile.read(Path.of(arguments[0])).get(0);
      WorkspaceFolder store = new WorkspaceFolder(Path.of(arguments[1]), System.err::println);
      while (!System.out.checkError()) {
        String key = store.newRunKey();
        store.save(key, copy);
        System.out.println(key);
      }
    }
  }
}
