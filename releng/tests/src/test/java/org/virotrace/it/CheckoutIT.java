package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.it.Distribution.Outcome;

/**
 * The script at the root, in a checkout whose Maven only counts its calls and lists the sources.
 */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
  private static final String BUILD = "releng/checkout/src/main/java/Build.java";
  private static final String TARGET = "releng/distribution/target/";

  @TempDir Path root;

  @BeforeEach
  void layOut() throws IOException {
    for (String name : List.of("virotrace", BUILD)) {
      Files.copy(Distribution.root().resolve(name), file(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String name : List.of(".mvn/jvm.config", "bundles/a/A", "bundles/a/src/test/T")) {
      Files.createFile(file(name));
    }
    script("mvnw", "echo >>builds; find bundles -name '[AB]' >" + TARGET + "sources.txt");
    script(TARGET + "virotrace/bin/virotrace", "echo \"ran $1\"");
  }

  private Path file(String name) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return root.resolve(name);
  }

  private void script(String name, String body) throws IOException {
    Files.writeString(file(name), "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
  }

  private Outcome start() {
    ProcessBuilder command = new ProcessBuilder(root.resolve("virotrace").toString(), "a b");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Distribution.run(command);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  @Test
  void commandsStartedTogetherBuildOnceAndAgainOnlyWhenASourceChanges() throws IOException {
    CompletableFuture<Outcome> other =
        CompletableFuture.supplyAsync(this::start, task -> new Thread(task).start());
    assertThat(List.of(start().out(), other.join().out())).containsOnly("ran a b\n");
    assertThat(start().err()).isEmpty();
    assertThat(builds()).isEqualTo(1);

    Files.move(file("bundles/a/A"), file("bundles/a/B"));
    Path stale = Files.createFile(file("bundles/a/target/MANIFEST.MF"));
    start();
    assertThat(builds()).isEqualTo(2);
    assertThat(stale).doesNotExist();

    Files.setLastModifiedTime(file(TARGET + "sources.txt"), FileTime.fromMillis(0));
    start();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void nothingRunsAfterAFailedBuild() throws IOException {
    script("mvnw", "echo broken; exit 1");
    Outcome outcome = start();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("broken", "The build failed");
  }
}
