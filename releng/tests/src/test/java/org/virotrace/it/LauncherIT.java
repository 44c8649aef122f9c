package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.FrameworkWiring;
import org.virotrace.it.Distribution.Outcome;

class LauncherIT {
  @TempDir Path folder;

  @Test
  void commandsStartWithoutTheWindowsBundles() throws Exception {
    try (Felix felix = Felix.start(folder)) {
      assertThat(felix.context().getBundles())
          .extracting(Bundle::getSymbolicName)
          .contains("org.virotrace.engine")
          .doesNotContain("org.virotrace.workbench", "com.formdev.flatlaf");
      assertThat(felix.context().getProperty("virotrace.home")).isEqualTo(folder.toString());
    }
  }

  @Test
  void everyBundleResolvesAndOursAreActive() throws Exception {
    try (Felix felix = Felix.startWithWindow(folder)) {
      felix.context().getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
      assertThat(felix.context().getBundles())
          .noneMatch(bundle -> bundle.getState() == Bundle.INSTALLED)
          .filteredOn(bundle -> bundle.getSymbolicName().startsWith("org.virotrace."))
          .isNotEmpty()
          .allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    }
  }

  @Test
  void askingForTheWindowWithNoDisplayIsBadUsage() {
    Outcome outcome = new Distribution(folder).run("workbench");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("no display").hasLineCount(1);
  }

  @Test
  void withNoDisplayAndNoArgumentsItSaysSoAndCompares() {
    Outcome outcome = new Distribution(folder).run();
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains("no display");
    assertThat(outcome.out()).contains("ACGA");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDisplayThatCannotBeOpenedCountsAsNone() {
    ProcessBuilder command = new Distribution(folder).command();
    command.environment().remove("VIROTRACE_OPTS");
    command.environment().put("DISPLAY", "not a display");
    Outcome outcome = Distribution.run(command);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains("cannot be opened");
    assertThat(outcome.out()).contains("ACGA");
  }

  @Test
  void aMovedCopyUnderAnAwkwardPathKnowsItsVersionAndLeavesNoTemporaryFiles() throws Exception {
    Path copy = folder.resolve("Zoë's 100%25 + more");
    try (Stream<Path> files = Files.walk(Distribution.install())) {
      for (Path file : files.filter(each -> !Files.isSymbolicLink(each)).toList()) {
        Files.copy(
            file,
            copy.resolve(Distribution.install().relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder command = new Distribution(folder).command("--version");
    Path script = Distribution.install().relativize(Path.of(command.command().get(0)));
    command.command().set(0, copy.resolve(script).toString());
    command.environment().put("VIROTRACE_OPTS", "-Djava.io.tmpdir=tmp");
    command.environment().put("LC_ALL", "C");
    Outcome outcome = Distribution.run(command);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().strip()).matches("Virotrace \\d+\\.\\d+\\.\\d+");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void fourCommandsAtOnceShareOneHome() {
    Distribution virotrace = new Distribution(folder);
    List<CompletableFuture<Outcome>> running =
        Stream.of("install doerfler", "install doerfler", "stop hiv-acute", "remove cg")
            .map(words -> ("plugins " + words).split(" "))
            .map(
                args ->
                    CompletableFuture.supplyAsync(
                        () -> virotrace.run(args), task -> new Thread(task).start()))
            .toList();
    for (CompletableFuture<Outcome> each : running) {
      assertThat(each.join().status()).as(each.join().err()).isZero();
    }
    assertThat(virotrace.run("plugins", "list").out())
        .containsPattern("doerfler +active")
        .containsPattern("hiv-acute +stopped")
        .doesNotContain("gauss-newton", "Problems");
  }
}
