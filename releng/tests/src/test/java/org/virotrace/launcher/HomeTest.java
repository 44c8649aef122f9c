package org.virotrace.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HomeTest {
  private static Path absolute(String path) {
    return Path.of(path).toAbsolutePath();
  }

  @Test
  void eachSystemHasItsUsualFolder() {
    assertThat(Home.locate(Map.of(), "Linux", "/u"))
        .isEqualTo(absolute("/u/.local/share/virotrace"));
    assertThat(Home.locate(Map.of("XDG_DATA_HOME", "/d"), "Linux", "/u"))
        .isEqualTo(absolute("/d/virotrace"));
    assertThat(Home.locate(Map.of(), "Mac OS X", "/u"))
        .isEqualTo(absolute("/u/Library/Application Support/Virotrace"));
    assertThat(Home.locate(Map.of("APPDATA", "/a"), "Windows 11", "/u"))
        .isEqualTo(absolute("/a/Virotrace"));
  }

  @Test
  void theVariableWinsUnlessItIsEmpty() {
    assertThat(Home.locate(Map.of("VIROTRACE_HOME", "here"), "Linux", "/u"))
        .isEqualTo(absolute("here"));
    assertThat(Home.locate(Map.of("VIROTRACE_HOME", ""), "Linux", "/u"))
        .isEqualTo(Home.locate(Map.of(), "Linux", "/u"));
  }
}
