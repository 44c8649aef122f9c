package org.virotrace.results;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** What the reader is told beside runs, and how gravely. */
public final class RunNotices {
  private RunNotices() {}

  /**
   * The notices of one patient's runs, the gravest first. A run that did not converge says why, and
   * a notice that not all runs have names its run.
   */
  public static List<Notice> of(List<Run> runs) {
    List<String> names = RunText.names(runs);
    Set<Notice> notices = new LinkedHashSet<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      if (run.status() != Status.CONVERGED) {
        notices.add(Notice.serious(RunText.flagged(names.get(i), run) + ": " + run.reason()));
      }
      for (Notice notice : beyondReason(run)) {
        boolean common = runs.stream().allMatch(other -> other.notices().contains(notice));
        notices.add(
            common ? notice : new Notice(notice.severity(), names.get(i) + ": " + notice.text()));
      }
    }
    return notices.stream().sorted(Comparator.comparing(Notice::severity).reversed()).toList();
  }

  /** The run's notices, without one that only repeats why it stopped. */
  public static List<Notice> beyondReason(Run run) {
    return run.notices().stream()
        .filter(one -> run.status() == Status.CONVERGED || !one.text().endsWith(run.reason()))
        .toList();
  }

  public static List<String> texts(List<Notice> notices, Notice.Severity severity) {
    return notices.stream().filter(one -> one.severity() == severity).map(Notice::text).toList();
  }

  /** Why a run is not trusted. */
  public static String distrust(Run run) {
    return run.status() == Status.CONVERGED
        ? String.join(" ", texts(run.notices(), Notice.Severity.SERIOUS))
        : run.reason();
  }

  /** The text after its severity, so that no colour is needed to tell it. */
  public static String sentence(Notice notice) {
    String severity =
        switch (notice.severity()) {
          case NOTE -> "Note: ";
          case WARNING -> "Warning: ";
          case SERIOUS -> "Serious warning: ";
        };
    return severity + notice.text();
  }

  /** "2 warnings, 1 note", of at least one notice. */
  public static String tally(List<Notice> notices) {
    int warnings = Notice.warnings(notices).size();
    return Stream.of(
            RunText.count(warnings, "warning"), RunText.count(notices.size() - warnings, "note"))
        .filter(part -> !part.startsWith("0"))
        .collect(Collectors.joining(", "));
  }
}
