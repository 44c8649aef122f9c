package org.virotrace.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.results.Verdict;
import org.virotrace.results.tables.Captions;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.RunTables;

/** All patients at a glance. */
final class CohortSection {
  private static final int MOST_COLUMNS = 10;

  private CohortSection() {}

  static void write(Html page, List<Run> runs, String drawing, boolean withCards) {
    page.heading("cohort", "All patients");
    Verdict.sentences(runs).forEach(sentence -> page.element("p", sentence));
    page.drawing(drawing, "Every patient's control and first observable, and the medians");
    ResultTable all = RunTables.cohort(runs);
    parts(all).forEach(part -> page.table(part, true));
    page.note(all.withKey("Select a heading to sort. " + Captions.RMS));
    page.titledTable("Medians", RunTables.medians(runs), Captions.MEDIANS);
    if (RunQueries.severalModels(runs)) {
      page.titledTable(
          "Which model the data support", RunTables.modelsPooled(runs), Captions.MODELS);
    }
    page.titledTable(
        "Leave-one-out error", RunTables.crossValidationPooled(runs), Captions.CROSS_VALIDATION);
    if (withCards) {
      cards(page, runs);
    }
  }

  /** A wide table as several that each fit the page, and each begin with whose row it is. */
  private static List<ResultTable> parts(ResultTable table) {
    int keys = table.columns().indexOf("Status");
    int others = table.columns().size() - keys;
    int count = (others - 1) / (MOST_COLUMNS - keys) + 1;
    List<ResultTable> parts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int[] kept =
          IntStream.concat(
                  IntStream.range(0, keys),
                  IntStream.range(keys + k * others / count, keys + (k + 1) * others / count))
              .toArray();
      parts.add(
          new ResultTable(
              Arrays.stream(kept).mapToObj(table.columns()::get).toList(),
              table.rows().stream()
                  .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                  .toList()));
    }
    return parts;
  }

  private static void cards(Html page, List<Run> runs) {
    page.heading("fits", "Each fit");
    page.note(
        "The model (line) against the samples (dots; open triangles are limits), by day; a forecast is shaded. For a"
            + " patient's full page, with bands and intervals: virotrace report FOLDER --patient ID");
    page.raw("<div class=\"cards\">\n");
    for (List<Run> patient : RunQueries.byPatient(runs)) {
      List<String> names = RunText.names(patient);
      for (int i = 0; i < patient.size(); i++) {
        Run run = patient.get(i);
        page.raw("<div class=\"card\">");
        page.element("h3", RunText.subject(run) + (patient.size() > 1 ? ", " + names.get(i) : ""));
        if (!run.trusted()) {
          page.raw("<p class=\"flag\">")
              .text(RunText.status(run) + ": " + RunNotices.distrust(run))
              .raw("</p>");
        }
        Thumbnail.write(page, run);
        if (!run.notices().isEmpty()) {
          page.details(RunNotices.tally(run.notices())).notices(run.notices()).endDetails();
        }
        page.raw("</div>\n");
      }
    }
    page.raw("</div>\n");
  }
}
