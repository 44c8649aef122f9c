package org.virotrace.workbench.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.workbench.docking.ArrangementText;

class WindowStateTest {
  @Test
  void aDamagedEntryIsReportedAndTheOthersAreKept(@TempDir Path home) throws IOException {
    for (String damaged :
        List.of(
            "",
            "beside 0.5 tabs *a",
            "above NaN tabs *a tabs *b",
            "tabs a",
            "tabs *a window 1,2 tabs *b",
            "above 0.5 ".repeat(50_000))) {
      Files.writeString(home.resolve("workbench.properties"), "theme=DARK\nlayout.x=" + damaged);
      List<String> messages = new ArrayList<>();
      WindowState state = new WindowState(home, (severity, text) -> messages.add(text));
      assertEquals(Optional.empty(), state.get("layout.x", ArrangementText::read));
      assertEquals(Optional.of(Theme.DARK), state.get("theme", Theme::valueOf));
      assertEquals(1, messages.size());
    }
  }
}
