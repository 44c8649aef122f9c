package org.virotrace.workbench.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.workbench.Layout;

class ArrangementTest {
  private static final String SAVED =
      "beside 0.250 tabs *runs above 0.600 tabs a,*b,c tabs *d window -5,10,300,200 tabs *e";
  private static final Arrangement ARRANGEMENT =
      new Arrangement(
          Layout.beside(
              Layout.tabs("runs"),
              0.25,
              Layout.above(new Layout.Tabs(List.of("a", "b", "c"), "b"), 0.6, Layout.tabs("d"))),
          List.of(new Arrangement.Floating(new Rectangle(-5, 10, 300, 200), Layout.tabs("e"))));

  @Test
  void keepsItsStoredForm() {
    assertEquals(SAVED, ArrangementText.write(ARRANGEMENT));
    assertEquals(ARRANGEMENT, ArrangementText.read(SAVED));
  }

  @Test
  void closesUpRoundViewsThatAreAway() {
    assertEquals(
        Arrangement.of(Layout.beside(Layout.tabs("runs"), 0.25, Layout.tabs("a", "c"))),
        ARRANGEMENT.only(Set.of("runs", "a", "c")));
    assertEquals("empty", ArrangementText.write(ARRANGEMENT.only(Set.of())));
  }

  @Test
  void placesAViewOnceIfItIsNamedTwice() {
    assertEquals(
        Arrangement.of(Layout.tabs("a")),
        Arrangement.of(Layout.above(Layout.tabs("a", "a"), 0.5, Layout.tabs("a")))
            .only(Set.of("a")));
  }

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
