package org.virotrace.results.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.CommandText;
import org.virotrace.results.Failure;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.results.SampleRuns;
import org.virotrace.results.format.Csv;
import org.virotrace.results.format.RunCsv;

class TablesTest {
  private static List<NamedCsvRecord> parse(byte[]... parts) {
    String text =
        Stream.of(parts).map(bytes -> new String(bytes, UTF_8)).collect(Collectors.joining());
    return CsvReader.builder().ofNamedCsvRecord(text).stream().toList();
  }

  private static List<String> column(ResultTable table, String name) {
    return table.rows().stream()
        .map(row -> row.get(table.columns().indexOf(name)).shown())
        .toList();
  }

  @Test
  void textStaysTextAndNumbersStayNumbers() {
    List<String> ids =
        List.of("=1+1", "+A1", "-A1", "@SUM(1)", " \t=1", "-5", "a,\"b\"\nc", "Zoë 患者");
    Csv csv = new Csv().text("id").text("n").endRow();
    ids.forEach(id -> csv.text(id).number(-2.4e-8).endRow());
    assertThat(parse(csv.bytes()))
        .allMatch(row -> row.getField("n").equals("-2.4e-8"))
        .extracting(row -> row.getField("id"))
        .containsExactly(
            "'=1+1", "'+A1", "'-A1", "'@SUM(1)", "' \t=1", "-5", "a,\"b\"\nc", "Zoë 患者");
  }

  @ParameterizedTest
  @EnumSource(RunCsv.class)
  void everyRowOfEveryTableCarriesItsRunsStatus(RunCsv table) {
    List<Run> runs = List.of(SampleRuns.of("=1+1", "cga", Status.NOT_CONVERGED, 1));
    List<NamedCsvRecord> rows = parse(table.heading(), table.rows(runs));
    assertThat(rows).isNotEmpty();
    for (NamedCsvRecord row : rows) {
      assertEquals(row.getHeader().size(), row.getFieldCount());
      assertEquals(List.of("'=1+1", "cga", "flu", "not_converged"), row.getFields().subList(0, 4));
    }
  }

  @Test
  void theControlTableHasARowACell() {
    assertEquals(
        "1,acga,flu,converged,0,25,2,1,4\n1,acga,flu,converged,25,50,3,1.5,6\n1,acga,flu,converged,50,100,4,2,8\n",
        new String(RunCsv.CONTROL.rows(List.of(SampleRuns.converged("1"))), UTF_8));
  }

  @Test
  void theSummaryHasARowForEachRunAndEachFailure() {
    List<Run> runs =
        List.of(SampleRuns.converged("1"), SampleRuns.of("2", "acga", Status.FAILED, 2));
    List<NamedCsvRecord> rows =
        parse(SummaryTable.summary(runs, List.of(new Failure("3", "Too few."))).csv());
    assertThat(rows)
        .extracting(row -> row.getField("converged"))
        .containsExactly("true", "false", "false");
    assertThat(rows).extracting(row -> row.getField("R0_upper")).containsExactly("12", "24", "");
    assertThat(rows)
        .extracting(row -> row.getField("rms_titre"))
        .containsExactly("0.25", "0.25", "");
    assertEquals("Too few.", rows.get(2).getField("reason"));
  }

  @Test
  void anOutlineGivesTheSameSummary() {
    Run run = SampleRuns.converged("1");
    assertEquals(
        SummaryTable.summary(List.of(run)), SummaryTable.summary(List.of(RunQueries.outline(run))));
  }

  @Test
  void poolingWeighsEveryLeftOutSampleAlike() {
    // One error of 0.1, covered; three of 0.3, one of them covered: sqrt(0.28 / 4) and 2 of 4.
    List<Run> runs =
        List.of(SampleRuns.converged("1"), SampleRuns.of("2", "acga", Status.CONVERGED, 3));
    ResultTable pooled = RunTables.crossValidationPooled(runs);
    assertEquals(List.of("4"), column(pooled, "Left out"));
    assertEquals(List.of("0.265"), column(pooled, "Varying k"));
    assertEquals(List.of("50.0"), column(pooled, "In 95% interval (%)"));
  }

  @Test
  void modelsAreSetAgainstTheBest() {
    List<Run> runs =
        List.of(SampleRuns.of("1", "cga", Status.CONVERGED, 2), SampleRuns.converged("1"));
    assertEquals(List.of("-10.00", "0.00"), column(RunTables.models(runs), "From best"));
    assertEquals(List.of("0", "1"), column(RunTables.modelsPooled(runs), "Best for"));
  }

  @Test
  void mediansLeaveOutRunsThatDidNotConverge() {
    ResultTable medians =
        RunTables.medians(
            List.of(
                SampleRuns.converged("1"),
                SampleRuns.of("2", "acga", Status.CONVERGED, 2),
                SampleRuns.of("3", "acga", Status.NOT_CONVERGED, 9)));
    assertEquals("12", column(medians, "Median").get(column(medians, "Name").indexOf("R0")));
  }

  @Test
  void namesTellRunsApart() {
    Run cga = SampleRuns.of("1", "cga", Status.CONVERGED, 1);
    assertEquals(List.of("CGA", "ACGA"), RunText.names(List.of(cga, SampleRuns.converged("1"))));
    assertEquals(
        List.of("Patient 1", "Patient 2"), RunText.names(List.of(cga, SampleRuns.converged("2"))));
    assertEquals(List.of("CGA", "CGA #2"), RunText.names(List.of(cga, cga)));
  }

  @Test
  void aCommandQuotesWhatAShellWouldActOn() {
    assumeFalse(System.getProperty("os.name").startsWith("Windows"));
    assertEquals(
        "virotrace compare 'my visits.csv' --lod 50 --missing=-1 --patient 'it'\\''s $x' --preset patient --model flu --solver high-order --optimizer cg --criterion residual --set noise.titre=0.3",
        CommandText.of(SampleRuns.converged("it's $x")));
  }
}
