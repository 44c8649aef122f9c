package org.virotrace.model.file.dropins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.model.file.Texts;

class ShelfTest {
  @TempDir Path home;

  private static double clearance(Shelf shelf) {
    return shelf.models().get("a.model").symbols().constants().get(5).value();
  }

  private static Shelf scanned(Shelf shelf) {
    shelf.scan();
    return shelf;
  }

  @Test
  void theLastGoodModelOutlivesABrokenEditAndTheProcess() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(home.resolve("dropins")).resolve("a.model"), Texts.HIV);
    Shelf shelf = scanned(new Shelf(home));
    Files.writeString(file, Texts.HIV.replace("c = 2.4", "c = 23"));
    assertEquals(2.4, clearance(scanned(shelf)), "a file that may be half written");
    assertEquals(23, clearance(scanned(shelf)));

    Files.writeString(file, Texts.HIV.replace("c = 2.4", "c = (5 +"));
    for (Shelf each : List.of(scanned(scanned(shelf)), scanned(new Shelf(home)))) {
      assertEquals(23, clearance(each));
      assertTrue(
          each.faults()
              .toString()
              .matches(".*a.model: Line 8, column 18: .* last good version of 'my-hiv' .*"),
          each.faults().toString());
    }

    Files.delete(file);
    assertEquals(Map.of(), scanned(scanned(shelf)).models());
    assertTrue(shelf.faults().isEmpty());
    Files.writeString(file, "broken");
    assertEquals(Map.of(), scanned(new Shelf(home)).models());
  }

  @Test
  void withoutModelFilesNothingIsWritten() {
    assertEquals(Map.of(), scanned(new Shelf(home.resolve("new"))).models());
    assertFalse(Files.exists(home.resolve("new")));
  }
}
