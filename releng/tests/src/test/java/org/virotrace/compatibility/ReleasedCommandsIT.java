package org.virotrace.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.it.Distribution;
import org.virotrace.it.Distribution.Outcome;
import org.virotrace.it.Felix;

/** The command lines of the released manual still succeed. */
class ReleasedCommandsIT {
  private static final String START = "virotrace ";

  @Test
  void eachEndsWithStatusZero(@TempDir Path folder) throws IOException {
    List<String> paragraphs = List.of(Files.readString(Release.file("commands.txt")).split("\n\n"));
    Map<Path, List<String>> scripts = new HashMap<>();
    for (String paragraph : paragraphs) {
      Path work = Release.copy("inputs", folder.resolve("work" + scripts.size()));
      Files.copy(Release.file("plugins/my-idea.jar"), work.resolve("my-idea.jar"));
      scripts.put(work, paragraph.lines().filter(line -> line.startsWith(START)).toList());
    }
    List.copyOf(scripts.keySet()).parallelStream().forEach(work -> run(work, scripts.get(work)));
  }

  private static void run(Path work, List<String> lines) {
    List<String> java =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Dvirotrace.distribution=" + Distribution.install(),
                "-cp",
                System.getProperty("java.class.path"),
                Script.class.getName()));
    java.addAll(lines);
    Outcome outcome = Distribution.run(new ProcessBuilder(java).directory(work.toFile()));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains(lines);
    assertThat(work.resolve("virotrace-results")).isNotEmptyDirectory();
  }

  /** Runs the lines in a process whose working folder they can fill; one start serves them all. */
  static final class Script {
    public static void main(String[] args) throws Exception {
      try (Felix felix = Felix.start(Path.of("home").toAbsolutePath())) {
        for (String line : args) {
          System.out.println(line);
          int status = felix.command(line.substring(START.length()).split(" "));
          if (status != 0) {
            throw new AssertionError(line + " ended with status " + status);
          }
        }
      }
    }
  }
}
