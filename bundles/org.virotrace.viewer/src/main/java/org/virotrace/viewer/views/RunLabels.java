package org.virotrace.viewer.views;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.io.Edits;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunText;

/** What a list tells of a run beyond its name. */
final class RunLabels {
  private RunLabels() {}

  /** All that the user chose, a line each. */
  static String details(Run run) {
    Request request = run.request();
    List<String> lines = new ArrayList<>();
    if (!run.tag().note().isEmpty()) {
      lines.add(run.tag().note());
    }
    lines.add(
        RunText.method(run)
            + ", "
            + RunText.status(run)
            + ", "
            + RunText.count(
                run.control().cells(), run.lastLevel().line() == null ? "cell" : "linear cell"));
    lines.add(
        String.join(
            ", ",
            "Preset " + request.preset(),
            request.model(),
            request.solver(),
            request.optimizer(),
            request.criterion()));
    request.settings().forEach((key, value) -> lines.add(key + " = " + value));
    Edits.of(run).forEach(edit -> lines.add("Edited: " + edit.text()));
    lines.add(run.reason());
    RunNotices.beyondReason(run).stream()
        .filter(notice -> notice.severity() == Notice.Severity.SERIOUS)
        .forEach(notice -> lines.add(RunNotices.sentence(notice)));
    return String.join("\n", lines);
  }

  /** What the user has noted of these runs. */
  static List<String> notes(List<Run> runs) {
    return runs.stream()
        .map(Run::tag)
        .filter(tag -> !tag.note().isEmpty())
        .map(tag -> "Note on " + tag.name() + ": " + tag.note())
        .toList();
  }
}
