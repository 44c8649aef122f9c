package org.virotrace.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.virotrace.api.run.Run;

/** Keeps runs for tables and figures: whole for a few patients, as outlines for a cohort. */
public final class CollectedRuns {
  /** Up to so many patients get figures and pages of their own. */
  public static final int MOST_IN_FULL = 6;

  private final List<Run> runs = new ArrayList<>();
  private final Set<List<String>> patients = new HashSet<>();

  public void add(Run run) {
    boolean wasWhole = whole();
    patients.add(List.of(run.patient(), run.origin().sha256()));
    if (wasWhole && !whole()) {
      runs.replaceAll(RunQueries::outline);
    }
    runs.add(whole() ? run : RunQueries.outline(run));
  }

  /** Whether the runs are complete, and not {@linkplain RunQueries#outline outlines}. */
  public boolean whole() {
    return patients.size() <= MOST_IN_FULL;
  }

  public List<Run> runs() {
    return List.copyOf(runs);
  }
}
