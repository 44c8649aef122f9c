package org.virotrace.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.io.options.ReadOptions;

class OtherSeriesTest {
  @TempDir Path folder;

  @Test
  void aSeriesThatBeginsEarlierKeepsTheDaysOfTheFit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,date,VL,CD8\nA,2024-01-01,,900\nA,2024-01-11,1000,1000\nA,2024-01-25,2000000,2500\n");
    ReadOptions model = new ReadOptions(Fixtures.HIV, List.of(), false, Map.of());
    Patient fitted =
        PatientFiles.read(file, model.withWords(List.of("--days", "5:"))).patients().get(0);

    assertThat(fitted.samples()).extracting(Sample::time).containsExactly(14.0);
    assertThat(new OtherSeries(fitted.origin(), model).read("CD8").get("A"))
        .containsExactly(
            new Sample(-10, "CD8", 900), new Sample(0, "CD8", 1000), new Sample(14, "CD8", 2500));
  }

  @Test
  void columnsOfTextAndOfGroupsAreNotOffered() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,arm,site,day,VL,CD8,late\nA,1,Oslo,0,1000,<90,NA\nA,1,Oslo,9,50000,800,.\n");
    ReadOptions model = ReadOptions.of(Fixtures.HIV);
    Patient read =
        PatientFiles.read(file, model.withWords(List.of("--group", "arm"))).patients().get(0);
    assertThat(new OtherSeries(read.origin(), model).columns()).containsOnlyKeys("CD8", "late");
  }

  @Test
  void aColumnThatBeginsBelowItsLimitIsOffered() throws IOException {
    String rows =
        IntStream.range(0, 400)
            .mapToObj(day -> "A," + day + ",1000," + (day < 200 ? "BLQ" : "800") + "\n")
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("a.csv"), "id,day,VL,CD8\n" + rows);
    ReadOptions model = ReadOptions.of(Fixtures.HIV);
    Patient read = PatientFiles.read(file, model).patients().get(0);
    assertThat(new OtherSeries(read.origin(), model).columns()).containsOnlyKeys("CD8");
  }
}
