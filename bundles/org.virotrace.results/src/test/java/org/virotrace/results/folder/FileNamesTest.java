package org.virotrace.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.virotrace.results.SampleRuns;

class FileNamesTest {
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
