package org.virotrace.report;

import java.util.List;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.charts.StandardFigures;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.results.tables.Captions;
import org.virotrace.results.tables.RunTables;

/** All patients at a glance. */
final class CohortSection {
  private CohortSection() {}

  static void write(Html page, List<Run> runs, boolean withCards) {
    page.heading("cohort", "All patients");
    page.figure(StandardFigures.cohort(runs), "cohort", "Every patient's control, and the median");
    page.table(RunTables.cohort(runs), true).note("Select a heading to sort. " + Captions.RMS);
    page.titledTable("Over the patients whose fit converged", RunTables.medians(runs), "");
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

  private static void cards(Html page, List<Run> runs) {
    page.heading("fits", "Each fit");
    page.note(
        "The model (line) against the samples (dots; open triangles are limits), by day. For a"
            + " patient's full page, with bands and intervals: virotrace report FOLDER --patient ID");
    page.raw("<div class=\"cards\">\n");
    for (List<Run> patient : RunQueries.byPatient(runs)) {
      List<String> names = RunText.names(patient);
      for (int i = 0; i < patient.size(); i++) {
        Run run = patient.get(i);
        page.raw("<div class=\"card\">");
        page.element("h3", RunText.subject(run) + (patient.size() > 1 ? ", " + names.get(i) : ""));
        if (run.status() != Status.CONVERGED) {
          page.raw("<p class=\"flag\">")
              .text(RunText.status(run) + ": " + run.reason())
              .raw("</p>");
        }
        Thumbnail.write(page, run);
        if (!run.warnings().isEmpty()) {
          page.details(RunText.count(run.warnings().size(), "warning"));
          page.list("plain", run.warnings()).endDetails();
        }
        page.raw("</div>\n");
      }
    }
    page.raw("</div>\n");
  }
}
