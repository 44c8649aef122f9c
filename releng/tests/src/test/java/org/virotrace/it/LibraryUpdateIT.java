package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Status;
import org.virotrace.it.Distribution.Outcome;
import org.virotrace.plugins.PluginBundle;

/** An update of a library is refused if a plugin that uses the library would not survive it. */
class LibraryUpdateIT extends OnFelix {
  private static final String ONE = "public static int one() { return 1; }";
  private static final String IMPORT = "shared;version=\"[1,2)\"";

  @BeforeEach
  void installTheLibrary() throws IOException {
    manager.install(library("1.0.0", ONE));
  }

  private Path library(String version, String members) throws IOException {
    return new TestJar("library")
        .header("Bundle-Version", version)
        .header("Export-Package", "shared;version=" + version)
        .library(members)
        .build(folder);
  }

  private Path user(String name, String imports) throws IOException {
    return new TestJar(name)
        .alsoImporting(imports)
        .library(ONE)
        .constructor("shared.Library.one();")
        .build(folder);
  }

  private void assertRefused(Path update, String... words) throws IOException {
    List<PluginBundle> plugins = manager.list();
    Map<Path, Integer> files = files();
    int bundles = felix.context().getBundles().length;
    assertThatThrownBy(() -> manager.install(update))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(manager.list()).isEqualTo(plugins);
    assertThat(files()).isEqualTo(files);
    assertThat(felix.context().getBundles()).hasSize(bundles);
  }

  private Map<Path, Integer> files() throws IOException {
    Map<Path, Integer> files = new TreeMap<>();
    for (String part : List.of("plugins", "dropins")) {
      try (Stream<Path> all = Files.walk(new Distribution(folder).home().resolve(part))) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          files.put(file, Arrays.hashCode(Files.readAllBytes(file)));
        }
      }
    }
    return files;
  }

  private void assertRuns(String criterion) {
    assertThat(run(criterion).status()).isNotEqualTo(Status.FAILED);
  }

  @Test
  void aNewMajorVersionIsRefusedWithoutDisturbingThePlugins() throws Exception {
    manager.install(user("first", IMPORT));
    manager.install(user("second", IMPORT));
    Path update = library("2.0.0", ONE);
    Bundle first = felix.bundle("sample.first");

    assertRefused(update, "sample.first", "sample.second", "version 1.0.0 of the package shared");
    assertThat(first.getState()).isEqualTo(Bundle.ACTIVE);
    assertRuns("first");

    Outcome command = new Distribution(folder).run("plugins", "install", update.toString());
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("sample.first");

    manager.remove("first");
    manager.remove("second");
    assertThat(manager.install(update).version()).isEqualTo("2.0.0");
  }

  @Test
  void aRebuildThatNoLongerExportsThePackageIsRefused() throws Exception {
    manager.install(user("user", "shared"));
    assertRefused(new TestJar("library").build(folder), "sample.user", "the package shared");
  }

  @Test
  void aLibraryThatLostAMethodIsRefusedAndThePluginComesBack() throws Exception {
    manager.install(user("user", IMPORT));
    assertRefused(library("1.1.0", ""), "sample.user", "NoSuchMethodError");
    assertRuns("user");
  }

  @Test
  void pluginsThatDoNotRunHereCountToo() throws Exception {
    manager.install(user("stopped", IMPORT));
    manager.stop("stopped");
    manager.install(user("view", IMPORT + ",net.miginfocom.swing"));
    assertRefused(library("2.0.0", ONE), "sample.stopped", "sample.view");
    manager.start("stopped");
    assertRuns("stopped");
  }

  @Test
  void aCompatibleUpdateIsTakenThoughAnotherPluginHadFailedBefore() throws Exception {
    manager.install(user("user", IMPORT));
    Files.copy(user("broken", IMPORT + ",absent"), manager.dropins().resolve("broken.jar"));
    assertThat(manager.install(library("1.1.0", ONE)).version()).isEqualTo("1.1.0");
    assertRuns("user");
  }

  @Test
  void anUpdateIsTakenIfAnotherBundleStillHasThePackage() throws Exception {
    manager.install(user("user", IMPORT));
    manager.install(
        new TestJar("spare")
            .header("Export-Package", "shared;version=1.0.0")
            .library(ONE)
            .build(folder));
    assertThat(manager.install(library("2.0.0", ONE)).version()).isEqualTo("2.0.0");
    assertRuns("user");
  }
}
