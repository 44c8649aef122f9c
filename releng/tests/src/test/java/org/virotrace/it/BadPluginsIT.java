package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.it.Distribution.Outcome;
import org.virotrace.plugins.PluginBundle;

/** Each way in which a plugin can be bad is named, and everything else keeps working. */
class BadPluginsIT extends OnFelix {
  private static final String THROW = "throw new IllegalStateException(\"no licence\");";

  /** Bad files, each with the words that its message must hold. */
  private Map<Path, String> badJars() throws IOException {
    Map<Path, String> jars = new LinkedHashMap<>();
    jars.put(Files.writeString(folder.resolve("text.jar"), "Dear colleague"), "not a jar");
    jars.put(Files.createFile(folder.resolve("empty.jar")), "is empty");
    Path plain = folder.resolve("plain.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(plain))) {
      zip.putNextEntry(new ZipEntry("readme.txt"));
    }
    jars.put(plain, "not a bundle");
    byte[] whole = Files.readAllBytes(new TestJar("whole").build(folder));
    jars.put(Files.write(folder.resolve("half.jar"), half(whole)), "incomplete");
    Arrays.fill(whole, whole.length / 2, whole.length / 2 + 100, (byte) 0);
    jars.put(Files.write(folder.resolve("holes.jar"), whole), "incomplete or damaged");
    jars.put(
        new TestJar("needy").alsoImporting("org.example.absent").build(folder),
        "imports the package org.example.absent");
    jars.put(
        new TestJar("future")
            .alsoImporting("org.virotrace.api.run;version=\"[9,10)\"")
            .build(folder),
        "built for version 9.0.0 of org.virotrace.api.run, and this Virotrace has 1.");
    jars.put(
        new TestJar("java")
            .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
            .build(folder),
        "needs Java 99");
    jars.put(
        new TestJar("twin").id("residual").build(folder),
        "'residual' is already taken by org.virotrace.refinement");
    jars.put(new TestJar("spaced").id("my idea").build(folder), "cannot have the id 'my idea'");
    jars.put(new TestJar("thrower").constructor(THROW).build(folder), "no licence");
    jars.put(
        new TestJar("usurper").header("Bundle-SymbolicName", "org.virotrace.engine").build(folder),
        "part of Virotrace itself");
    return jars;
  }

  private static byte[] half(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length / 2);
  }

  private List<String> problems() {
    return manager.list().stream().map(PluginBundle::problem).filter(p -> !p.isEmpty()).toList();
  }

  @Test
  void anInstallIsRefusedWithTheCauseAndLeavesNothing() throws Exception {
    List<PluginBundle> before = manager.list();
    int bundles = felix.context().getBundles().length;
    Run sound = run("residual");
    badJars()
        .forEach(
            (jar, cause) ->
                assertThatThrownBy(() -> manager.install(jar))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(jar.toString(), cause));
    assertThat(manager.list()).isEqualTo(before);
    assertThat(felix.context().getBundles()).hasSize(bundles);
    assertThat(new Distribution(folder).home().resolve("plugins")).isEmptyDirectory();
    assertThat(run("residual").control()).isEqualTo(sound.control());
  }

  @Test
  void droppedJarsAreListedWithTheCauseAndCanBeRemoved() throws Exception {
    Run sound = run("residual");
    Map<Path, String> jars = badJars();
    for (Path jar : jars.keySet()) {
      Files.copy(jar, manager.dropins().resolve(jar.getFileName()));
    }
    Await.until("each is reported", () -> problems().size() == jars.size());
    Outcome listed = new Distribution(folder).run("plugins", "list");
    jars.forEach(
        (jar, cause) ->
            assertThat(listed.out().lines())
                .anyMatch(line -> line.contains(jar.getFileName() + " ") && line.contains(cause)));
    assertThat(listed.out() + listed.err()).doesNotContain("\tat ");
    assertThat(listed.status()).isZero();
    assertThat(run("residual").control()).isEqualTo(sound.control());

    jars.keySet().forEach(jar -> manager.remove(jar.getFileName().toString()));
    assertThat(problems()).isEmpty();
  }

  @Test
  void aBadUpdateLeavesTheEarlierVersionInService() throws Exception {
    manager.install(new TestJar("mine").build(folder));
    Path update =
        new TestJar("mine").header("Bundle-Version", "2.0.0").constructor(THROW).build(folder);
    assertThatThrownBy(() -> manager.install(update)).hasMessageContaining("no licence");
    assertThat(run("mine").levels()).hasSizeGreaterThan(1);
    restart();
    assertThat(engine.providers())
        .filteredOn("id", "mine")
        .extracting("version")
        .containsOnly("1.0.0");
  }

  @Test
  void aHalfCopiedJarLoadsOnceWholeAndOutlastsAHalfCopiedUpdate() throws Exception {
    byte[] whole = Files.readAllBytes(new TestJar("mine").build(folder));
    Path dropped = Files.write(manager.dropins().resolve("mine.jar"), half(whole));
    Await.until("it is reported", () -> problems().toString().contains("incomplete"));
    Files.write(dropped, whole);
    Await.until("it is loaded", () -> ids().contains("mine") && problems().isEmpty());
    Files.write(dropped, half(whole));
    Await.until("the update is reported", () -> !problems().isEmpty());
    assertThat(run("mine").levels()).hasSizeGreaterThan(1);
  }

  @Test
  void aCriterionThatReturnsNonsenseFailsItsOwnRunOnly() throws Exception {
    Map<String, String> causes =
        Map.of(
            "return null;",
            "no marking",
            "return new Marking(ones, 1, List.of(100000));",
            "100000",
            "return new Marking(ones, 1, List.of(-1));",
            "-1",
            "return new Marking(Doubles.of(1), 1, List.of(0));",
            "indicator",
            "return new Marking(ones.map(x -> 0 / 0.0), 1, List.of(0));",
            "finite",
            "return mark(solution, settings);",
            "StackOverflow",
            THROW,
            "no licence");
    for (Map.Entry<String, String> nonsense : causes.entrySet()) {
      manager.install(new TestJar("mine").mark(nonsense.getKey()).build(folder));
      Run run = run("mine");
      assertThat(run.status()).as(nonsense.getKey()).isEqualTo(Status.FAILED);
      assertThat(run.reason()).contains("mine", nonsense.getValue());
      assertThat(run.levels()).hasSize(1);
    }
    assertThat(run("residual").status()).isNotEqualTo(Status.FAILED);
  }

  /** In a process of its own: here, the test's class path would supply the package. */
  @Test
  void aPackageThatIsUsedButNotImportedIsNamed() throws Exception {
    Path jar = new TestJar("unwired").header("Import-Package", "org.virotrace.api").build(folder);
    assertThat(new Distribution(folder).run("plugins", "install", jar.toString()).err())
        .hasLineCount(1)
        .contains("cannot be loaded", "org.virotrace.api.refinement.RefinementCriterion");
  }

  @Test
  void theCommandsSayOneSentenceAndExitWithTwo() throws Exception {
    Path jar = new TestJar("thrower").constructor(THROW).build(folder);
    for (String[] args :
        new String[][] {
          {"plugins", "install", jar.toString()},
          {"plugins", "remove", "absent"},
          {"plugins", "new", "view", "folder"}
        }) {
      Outcome outcome = new Distribution(folder).run(args);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).hasLineCount(1).contains(args[2]);
      assertThat(outcome.out()).isEmpty();
    }
  }
}
