package org.virotrace.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Run;
import org.virotrace.results.Failure;
import org.virotrace.results.Populations;
import org.virotrace.results.RunText;
import org.virotrace.results.format.PopulationFile;
import org.virotrace.results.format.ResultFile;
import org.virotrace.workbench.FileOpener;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;

/** Brings the runs of a result file or folder into the workspace, or a population into the form. */
@Component(service = {FileOpener.class, ResultOpener.class})
public final class ResultOpener implements FileOpener {
  private final Session session;

  @Activate
  public ResultOpener(@Reference Session session) {
    this.session = session;
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public void open(Path file) {
    session.whenReady(
        () -> {
          Map<String, Run> known = new HashMap<>();
          session.workspace().slots().forEach(slot -> known.put(slot.key(), slot.run()));
          session
              .workbench()
              .start(
                  "Opening " + file,
                  job -> {
                    if (PopulationFile.isOne(file)) {
                      choose(PopulationFile.read(file));
                    } else {
                      read(file, known);
                    }
                  });
        });
  }

  private void choose(Population population) {
    session.whenReady(
        () -> {
          session.form().use(population);
          session.workbench().show("population");
          session
              .workbench()
              .report(
                  Severity.INFO, "The next fits are under " + Populations.name(population) + ".");
        });
  }

  /** Runs that the workspace has already are shown, and not kept twice. */
  private void read(Path file, Map<String, Run> known) {
    List<Run> runs = new ArrayList<>();
    List<Failure> failures = ResultFile.forEach(file, runs::add);
    Map<String, Run> opened = new TreeMap<>();
    int before = known.size();
    Map<Run, String> keys = new HashMap<>();
    known.forEach((key, run) -> keys.put(run.copy().tag(Run.Tag.NONE).build(), key));
    for (Run run : runs) {
      String key =
          keys.computeIfAbsent(
              run.copy().tag(Run.Tag.NONE).build(),
              fresh -> session.storage().folder().newRunKey());
      opened.put(
          key,
          known.computeIfAbsent(
              key,
              fresh -> {
                Run named = session.names().named(run);
                session.storage().save(key, named);
                return named;
              }));
    }
    Workbench workbench = session.workbench();
    int old = opened.size() - (known.size() - before);
    failures.forEach(
        failure ->
            workbench.report(
                Severity.WARNING,
                "Patient " + failure.patient() + " was not fitted. " + failure.reason()));
    session.whenReady(
        () -> {
          session.workspace().put(opened);
          if (!opened.isEmpty()) {
            session.choose(List.copyOf(opened.values()));
            workbench.show(
                session.patients().size() > 1
                    ? "cohort"
                    : runs.size() > 1 ? "comparison" : "reconstruction");
          }
          workbench.report(
              Severity.INFO,
              "Opened "
                  + RunText.count(runs.size(), "run")
                  + " from "
                  + file
                  + (old == 0
                      ? "."
                      : "; the workspace had "
                          + old
                          + " already, with the names and notes given here."));
        });
  }
}
