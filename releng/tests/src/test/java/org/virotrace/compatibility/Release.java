package org.virotrace.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.virotrace.api.run.Run;
import org.virotrace.it.Distribution;
import org.virotrace.results.format.ResultFile;

/** The files that release 0.1.0 made, and the comparison of today's output with them. */
public final class Release {
  static final ObjectMapper JSON = new ObjectMapper();

  private Release() {}

  static Path file(String name) {
    return Distribution.root().resolve("releng/released/0.1.0").resolve(name);
  }

  /** The files directly in this folder whose names end so, in order. */
  public static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(file(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Copies a folder to a place that does not exist yet, for a test that may change it. */
  public static Path copy(String folder, Path to) throws IOException {
    Path from = file(folder);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  /** Written anew, these runs say all that the released result file says of its runs. */
  public static void assertWhole(Path released, List<Run> runs, Path scratch) throws IOException {
    Path again = scratch.resolve("again.json");
    ResultFile.write(again, runs);
    assertHolds("runs", runsOf(released), runsOf(again), 0);
  }

  private static JsonNode runsOf(Path file) throws IOException {
    return JSON.readTree(file.toFile()).required("runs");
  }

  /**
   * Every released value is still in its place. Objects may have gained keys.
   *
   * @param tolerance relative; absolute for numbers near zero
   */
  static void assertHolds(String path, JsonNode released, JsonNode now, double tolerance) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(
              key -> assertHolds(path + "." + key, released.get(key), now.path(key), tolerance));
    } else if (released.isArray()) {
      assertThat(now.size()).as("the length of " + path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertHolds(path + "[" + i + "]", released.get(i), now.get(i), tolerance);
      }
    } else if (released.isNumber()) {
      double value = released.asDouble();
      assertThat(now.asDouble())
          .as(path)
          .isCloseTo(value, within(tolerance * (Math.abs(value) + 1e-3)));
    } else {
      assertThat(now.asText()).as(path).isEqualTo(released.asText());
    }
  }
}
