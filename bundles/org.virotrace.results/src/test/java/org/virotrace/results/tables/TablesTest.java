package org.virotrace.results.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.virotrace.api.Curve;
import org.virotrace.api.Numbers;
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
      assertEquals("false", row.getField("trusted"));
    }
  }

  private static List<String> fields(RunCsv table, Run run, String column) {
    return parse(table.heading(), table.rows(List.of(run))).stream()
        .map(row -> row.getField(column))
        .toList();
  }

  @Test
  void numbersKeepTheirNotationAndEveryBit() {
    for (double value : new double[] {0, -0.0, -3, 999999999, 1e9, 1.5e7, 1e-3, -2.4e-8, 0.1}) {
      assertEquals(
          Numbers.exact(value) + "\n", new String(new Csv().number(value).endRow().bytes(), UTF_8));
    }
    double[] values =
        new Random(1)
            .longs(5000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    Csv csv = new Csv().text("n").endRow();
    Arrays.stream(values).forEach(value -> csv.number(value).endRow());
    assertThat(
            parse(csv.bytes()).stream()
                .mapToDouble(row -> Double.parseDouble(row.getField("n")))
                .toArray())
        .containsExactly(values);
  }

  @Test
  void longTablesTellForecastsExtrapolationsAndUnsupportedFigures() {
    Run run = SampleRuns.infected("1", -10, 1, false);
    assertThat(fields(RunCsv.CONTROL, run, "forecast")).containsExactly("false", "false", "true");
    assertThat(fields(RunCsv.CONTROL, run, "relative")).containsExactly("1", "1.5", "2");
    assertThat(fields(RunCsv.CONTROL, run, "relative_lower")).containsExactly("1", "1.25", "1.5");
    assertThat(fields(RunCsv.TRAJECTORY, run, "forecast"))
        .startsWith("false", "false", "false", "true");
    assertThat(fields(RunCsv.SAMPLES, run, "extrapolated"))
        .containsExactly("true", "false", "false");
    assertThat(fields(RunCsv.ESTIMATES, run, "supported"))
        .containsExactly("true", "false", "false");
    assertThat(column(RunTables.samples(List.of(run)), "Model"))
        .startsWith("extrapolated: 1e-9", "1e6");
  }

  @Test
  void aSeriousNoticeChangesWhatPeopleReadButNotTheReleasedColumns() {
    List<Run> runs = List.of(SampleRuns.doubted("1"), SampleRuns.infected("2", 0, 1, false));
    assertThat(column(RunTables.overview(runs), "Status"))
        .containsExactly("not trusted", "converged");
    assertThat(parse(SummaryTable.summary(runs).csv()))
        .map(
            row ->
                Stream.of(
                        "status",
                        "converged",
                        "trusted",
                        "warnings",
                        "serious",
                        "notes",
                        "R0_supported",
                        "course_width")
                    .map(row::getField)
                    .collect(Collectors.joining("|")))
        .containsExactly(
            "converged|true|false|The fit misses titre.|The fit misses titre.|The data do not determine b.|true|1.5",
            "converged|true|true|||The data do not determine b.|false|1.5");
  }

  @Test
  void anUnsupportedFigureIsMarkedWithAKeyAlsoInAnExport() {
    Run bare = SampleRuns.infected("1", 0, 1, false);
    Run sound = SampleRuns.infected("2", 0, 2, true);
    assertThat(column(RunTables.estimates(bare), "Estimate")).containsExactly("2.4e-8", "8*", "0*");
    ResultTable cohort = RunTables.cohort(List.of(bare, sound));
    assertThat(column(cohort, "R0")).containsExactly("8*", "16");
    assertEquals(Captions.UNSUPPORTED, cohort.withKey(""));
    assertEquals("", RunTables.estimates(sound).withKey(""));
    assertThat(parse(cohort.csv()))
        .map(row -> row.getField("R0") + "|" + row.getField("Unsupported"))
        .containsExactly("8|R0, infection day", "16|");
  }

  @Test
  void mediansLeaveOutWhatIsNotTrustedOrNotSupportedAndCountTheRest() {
    Run bare = SampleRuns.infected("1", 0, 9, false);
    ResultTable medians =
        RunTables.medians(
            List.of(bare, SampleRuns.infected("2", 0, 1, true), SampleRuns.doubted("3")));
    assertThat(column(medians, "Name")).endsWith("b", "R0", "infection_day");
    assertThat(column(medians, "Median")).endsWith("2.4e-8", "8", "0");
    assertThat(column(medians, "Patients")).endsWith("2", "1", "1");
    assertThat(column(medians, "Left out")).endsWith("1", "2", "2");
    assertThat(column(RunTables.medians(List.of(bare)), "Median")).endsWith("2.4e-8", "", "");
  }

  @Test
  void eachGroupHasMediansOfItsOwn() {
    List<Run> runs =
        List.of(
            SampleRuns.followed("1", "a", 50, 1),
            SampleRuns.followed("2", "b", 50, 5),
            SampleRuns.followed("3", "a", 50, 3));
    assertThat(column(RunTables.cohort(runs), "Group")).containsExactly("a", "b", "a");
    assertThat(parse(RunTables.medians(runs).csv()))
        .filteredOn(row -> row.getField("Name").equals("R0"))
        .map(row -> row.getField("Group") + " " + row.getField("Median"))
        .containsExactly("a 16", "b 40");
  }

  @Test
  void aConstantThatVariesInTimeHasNoEstimate() {
    Run plain = SampleRuns.converged("1");
    Map<String, Curve> curves = new HashMap<>();
    plain.constants().keySet().forEach(name -> curves.put(name, Curve.constant(1)));
    assertThat(
            parse(
                RunTables.estimatesAndPriors(plain.copy().inference(null).curves(curves).build())
                    .csv()))
        .filteredOn(row -> row.getField("Prior (95% range)").equals("varies in time"))
        .isNotEmpty()
        .allMatch(row -> row.getField("Estimate").isEmpty());
  }

  @Test
  void theControlTableHasARowACell() {
    assertEquals(
        """
        1,acga,flu,converged,0,25,2,1,4,,,,false,true,,,,,,,,,,,,
        1,acga,flu,converged,25,50,3,1.5,6,,,,false,true,,,,,,,,,,,,
        1,acga,flu,converged,50,100,4,2,8,,,,false,true,,,,,,,,,,,,
        """,
        new String(RunCsv.CONTROL.rows(List.of(SampleRuns.converged("1"))), UTF_8));
  }

  @Test
  void aLinearControlIsCountedAndExportedByItsNodes() {
    Run run = SampleRuns.linear("1", 2);
    assertThat(column(RunTables.overview(List.of(run)), "Unknowns")).containsExactly("4");
    assertThat(column(RunTables.cohort(List.of(RunQueries.outline(run))), "Unknowns"))
        .containsExactly("4");
    assertThat(fields(RunCsv.LEVELS, run, "unknowns")).containsExactly("4");
    assertThat(fields(RunCsv.CONTROL, run, "value")).containsExactly("4", "6", "8");
    assertThat(fields(RunCsv.CONTROL, run, "relative")).containsExactly("2", "3", "4");
    assertThat(fields(RunCsv.CONTROL, run, "value_from")).containsExactly("2", "6", "6");
    assertThat(fields(RunCsv.CONTROL, run, "value_to")).containsExactly("6", "6", "10");
    assertThat(fields(RunCsv.CONTROL, run, "lower_from")).containsExactly("1", "3", "3");
    assertThat(fields(RunCsv.CONTROL, run, "relative_to")).containsExactly("3", "3", "5");
    assertThat(fields(RunCsv.CONTROL, run, "relative_upper_to")).containsExactly("4", "5", "9");
  }

  @Test
  void estimatesStandBesideTheActualErrors() {
    Run run = SampleRuns.converged("1");
    ResultTable sharp = LevelTables.errorEstimates(List.of(run));
    assertThat(sharp.columns())
        .containsExactly(
            "Run",
            "k",
            "Nodes",
            "Est. error",
            "Actual error",
            "Objective",
            "Est. excess",
            "Actual excess");
    assertThat(sharp.rows().get(1))
        .map(TableCell::shown)
        .endsWith("0.05", "0.04", "4.25", "-0.125", "-0.25");
    ResultTable paper = LevelTables.paperEstimates(List.of(run));
    assertThat(column(paper, "Ratio 1"))
        .as("none to an excess below zero")
        .containsExactly("0.2", "");
    assertThat(column(paper, "Ratio 2")).containsExactly("5", "20");
    assertThat(column(paper, "Ratio 3")).containsExactly("0.75", "2");
    assertThat(fields(RunCsv.LEVELS, run, "estimate_objective_error"))
        .containsExactly("5.5", "-0.125");
    assertThat(fields(RunCsv.LEVELS, run, "true_control_distance")).containsExactly("4", "0.5");
    assertEquals(
        "0.05",
        parse(SummaryTable.summary(List.of(run)).csv()).get(0).getField("estimate_control_error"));
  }

  @Test
  void aResultWithoutSharpEstimatesHasNoEmptyColumns() {
    List<Run> old = List.of(SampleRuns.released("1"));
    assertThat(LevelTables.errorEstimates(old).columns())
        .containsExactly("Run", "k", "Nodes", "Objective");
    assertThat(LevelTables.paperEstimates(old).columns())
        .endsWith("Functional (Th. 1)", "Jump (Th. 2)", "Residual (Th. 3)");
    assertThat(Captions.errorEstimates(old)).contains("no sharp estimate");
  }

  @Test
  void newColumnsFollowTheReleasedOnes() {
    assertThat(new String(RunCsv.CONTROL.heading(), UTF_8))
        .startsWith(
            "patient,method,model,status,from,to,value,lower,upper,relative,relative_lower,relative_upper,forecast,trusted,");
    assertThat(new String(RunCsv.LEVELS.heading(), UTF_8))
        .startsWith(
            "patient,method,model,status,level,nodes,objective,r1,r2,rms1,rms2,error,estimate_functional,"
                + "estimate_jump,estimate_residual,iterations,solves,seconds,stop,trusted,");
    assertThat(SummaryTable.summary(List.of(SampleRuns.converged("1"))).columns())
        .endsWith("notes", "unknowns", "estimate_control_error", "estimate_objective_error");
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
