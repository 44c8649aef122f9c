package org.virotrace.workbench.docking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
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
}
