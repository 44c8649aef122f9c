package org.virotrace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.engine.Engines;
import org.virotrace.results.Failure;
import org.virotrace.results.RunQueries;
import org.virotrace.results.SampleRuns;

class ReportTest {
  private static List<Run> cohort() {
    List<Run> runs = new ArrayList<>();
    SampleRuns.AWKWARD_IDS.forEach(id -> runs.add(RunQueries.outline(SampleRuns.converged(id))));
    runs.add(RunQueries.outline(SampleRuns.of("open", "acga", Status.NOT_CONVERGED, 2)));
    return runs;
  }

  private static List<String> found(String page, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void holdsAllThatItTakesToJudgeAndRepeatARun() {
    String page = Report.of(List.of(SampleRuns.converged("1"))).html();
    assertThat(page)
        .contains(
            "research tool",
            "<svg",
            "1e-8 to 6e-8",
            "2.4e-8*",
            "The data do not determine b.",
            "noise.titre",
            "org.example.flu",
            "1.2.3",
            "ab".repeat(32),
            "--lod 50",
            "lower end 1.2e-8, no upper end",
            "virotrace compare")
        .doesNotContain("not converge");
  }

  @Test
  void needsNoOtherFileAndEveryReferenceResolves() {
    String page = Report.of(List.of(SampleRuns.converged("1"), SampleRuns.converged("2"))).html();
    assertThat(page).doesNotContain("src=", "<link", "@import");
    List<String> ids = found(page, " id=['\"]([^'\"]+)").stream().map(id -> "#" + id).toList();
    assertThat(ids)
        .doesNotHaveDuplicates()
        .containsAll(found(page, "(?:href=['\"]|url\\()([^'\")]+)"));
  }

  @Test
  void marksARunThatDidNotConverge() {
    String page =
        Report.of(
                List.of(
                    SampleRuns.of("1", "cga", Status.NOT_CONVERGED, 1), SampleRuns.converged("1")))
            .html();
    assertThat(page)
        .contains(
            "CGA against ACGA",
            "1 of 2 runs did not converge",
            "<td class=\"flag\">not converged",
            "Estimates: CGA (not converged)");
  }

  @Test
  void gradesNoticesAndMarksWhatCannotBeReliedOn() {
    String sound = Report.of(List.of(SampleRuns.infected("1", 0, 1, false))).html();
    assertThat(sound)
        .contains(
            "<li>Note: The data do not determine b.",
            ">8*<",
            "* rests on the priors",
            "Width of the course prior: 1.5",
            "Usual course")
        .doesNotContain("Warning:", "class=\"alert\"", "class=\"warnings\"");
    assertThat(Report.of(List.of(SampleRuns.doubted("1"))).html())
        .contains(
            "not to be trusted", "Serious warning: The fit misses titre.", "\"flag\">not trusted")
        .doesNotContain(">converged<");
    List<Run> runs = cohort();
    runs.add(RunQueries.outline(SampleRuns.doubted("doubted")));
    assertThat(new Report(runs, List.of(), List.of()).html())
        .contains("not trusted: The fit misses titre.", "1 warning, 1 note")
        .containsOnlyOnce("<path class=\"forecast\"");
  }

  @Test
  void aCohortShowsEveryPatientAndEveryFailure() {
    String page =
        new Report(
                cohort(),
                List.of(new Failure("thin", "Too few samples.")),
                List.of("Time is in weeks."))
            .html();
    assertThat(found(page, "(class=\"card\")")).hasSize(7);
    assertThat(page)
        .contains(
            "Patient thin not fitted: Too few samples.",
            "Time is in weeks.",
            "Median",
            "not converged: The optimizer stopped.");
  }

  @Test
  void namesStayText() {
    String id = "<html><b>x\"><script>";
    for (List<Run> runs :
        List.of(cohort(), List.of(SampleRuns.converged(id), SampleRuns.converged("Zoë 患者")))) {
      String page = new Report(runs, List.of(new Failure(id, id)), List.of(id)).html();
      assertThat(page)
          .doesNotContain("<html>", "<b>")
          .containsOnlyOnce("<script>")
          .contains("&lt;html&gt;&lt;b&gt;x", "Zoë 患者");
    }
  }

  @Test
  void aCohortsTableIsCutIntoPartsThatFitThePage() {
    Engine engine = Engines.with();
    List<Run> runs =
        engine.builtInPatients().stream()
            .limit(2)
            .map(one -> engine.run(Request.of(Task.FIT), one, Monitor.NONE).get(0))
            .toList();
    List<String> headers =
        Pattern.compile("class=\"sortable\"><thead>(.*?)</thead>")
            .matcher(Report.of(runs).html())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(headers)
        .allMatch(one -> one.startsWith("<tr><th>Patient") && one.split("</th>").length <= 11)
        .anyMatch(one -> one.contains("set point"));
  }
}
