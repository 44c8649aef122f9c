package org.virotrace.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.io.Xlsx;

/** The reader's libraries and limits, in the assembled product. */
class PatientFilesIT {
  @TempDir Path folder;

  @Test
  void aWorkbookIsReadInsideTheFramework() throws Exception {
    Path book =
        Files.write(
            folder.resolve("visits.xlsx"),
            Xlsx.of(List.of(List.of("id", "week", "VL"), List.of("a", 2, 1200))));
    Distribution.Outcome data = new Distribution(folder).run("data", book.toString());
    assertEquals("a,14,V,1200,false", data.out().lines().skip(1).findFirst().orElse(data.err()));
  }

  @Test
  void theLargestTableIsReadInHalfAGigabyte() throws Exception {
    StringBuilder text = new StringBuilder("patient,day,viral_load,cd4\n");
    for (int row = 1; row < 500_000; row++) {
      text.append('P')
          .append(row / 20)
          .append(',')
          .append(row % 20)
          .append(',')
          .append(1000 + row)
          .append(",512.5\n");
    }
    Path file = Files.writeString(folder.resolve("large.csv"), text);
    ProcessBuilder command = new Distribution(folder).command("data", file.toString());
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx512m");
    Distribution.Outcome data = Distribution.run(command);
    assertEquals(1 + 2 * 499_999, data.out().lines().count(), data.err());
  }
}
