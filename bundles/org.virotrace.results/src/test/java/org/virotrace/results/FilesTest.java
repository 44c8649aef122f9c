package org.virotrace.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[1 << 20]);
                  assertEquals("old", Files.readString(file));
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertThat(folder.toFile().list()).containsExactly("a.txt");
    AtomicFile.write(file, out -> out.write("new".getBytes(UTF_8)));
    assertEquals("new", Files.readString(file));
  }

  @Test
  void namesAreSafeAndDifferEvenWithoutCase() {
    Set<String> ids = new HashSet<>(SampleRuns.AWKWARD_IDS);
    ids.addAll(
        List.of(
            "",
            ".",
            "..",
            "/",
            "C:\\x",
            "con",
            "NUL",
            "a.",
            "a ",
            "a",
            "é",
            "e\u0301",
            "\ud800",
            "\ud801",
            "x".repeat(500),
            "x".repeat(501),
            FileNames.of("AB"),
            FileNames.of("AB").toLowerCase(Locale.ROOT)));
    Random random = new Random(3);
    for (int i = 0; i < 5000; i++) {
      StringBuilder id = new StringBuilder();
      random.ints(random.nextInt(6), 0, 9).forEach(c -> id.append("aAbB1-_./".charAt(c)));
      ids.add(id.toString());
    }
    List<String> names = ids.stream().map(id -> FileNames.of(id).toLowerCase(Locale.ROOT)).toList();
    assertThat(names)
        .doesNotHaveDuplicates()
        .doesNotContain("con", "nul")
        .allMatch(name -> name.matches("[a-z0-9][a-z0-9_-]{0,60}"));
  }

  /** Result folders are resumed by these names. */
  @Test
  void namesStayAsTheyAre() {
    assertEquals("12", FileNames.of("12"));
    assertEquals("P-12--b817650d8224", FileNames.of("P 12"));
  }
}
