package org.virotrace.viewer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.virotrace.api.run.Run;
import org.virotrace.results.Failure;

/** Knows what a report would be about, and writes it. */
public final class Reports {
  private final Session session;
  private final Map<String, Supplier<Optional<Subject>>> cohorts = new TreeMap<>();

  /** What a report is about. */
  public record Subject(List<Run> runs, List<Failure> failures) {}

  Reports(Session session) {
    this.session = session;
  }

  /** Says how to find the cohort that a view has on show, if it has one. */
  public void offer(String view, Supplier<Optional<Subject>> shown) {
    cohorts.put(view, shown);
  }

  /** The cohort on show, or else the chosen runs. */
  Subject subject() {
    return cohorts.values().stream()
        .flatMap(shown -> shown.get().stream())
        .findFirst()
        .orElseGet(() -> new Subject(session.finishedRuns(), List.of()));
  }

  /** Asks for a file, and writes the report with what was noted on reading the data. */
  public void write(Subject subject) {
    List<String> notes =
        subject.runs().stream()
            .map(Run::origin)
            .distinct()
            .flatMap(origin -> session.workspace().datasetOf(origin).stream())
            .flatMap(dataset -> dataset.notes().stream())
            .distinct()
            .toList();
    new Exports(session.workbench()).report(subject.runs(), subject.failures(), notes);
  }
}
