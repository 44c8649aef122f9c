package org.virotrace.viewer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.population.Checkpoint;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.results.CommandText;
import org.virotrace.results.Populations;
import org.virotrace.results.RunText;
import org.virotrace.results.format.CheckpointFile;
import org.virotrace.results.tables.PopulationTable;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;

/** Learns a population in the background, one at a time. Use it on the event thread. */
public final class Learning {
  private final Session session;
  private final Map<Fit, String> commands = new HashMap<>();
  private boolean busy;

  private record Fit(Origin origin, Request request) {}

  Learning(Session session) {
    this.session = session;
  }

  public boolean isBusy() {
    return busy;
  }

  /** The command that learns a population and fits everyone, if this window did so for that run. */
  Optional<String> commandOf(Run run) {
    return Optional.ofNullable(commands.get(new Fit(run.origin(), run.request())));
  }

  /**
   * Learns from the chosen patients' file with the form's choices, and then fits them all under the
   * result.
   */
  public void fromFile() {
    Workbench workbench = session.workbench();
    if (busy) {
      workbench.report(
          Severity.WARNING, "A population is being learnt already; wait for it, or cancel it.");
      return;
    }
    List<Patient> patients =
        session.workspace().datasetOf(session.patients().get(0).origin()).orElseThrow().patients();
    Request typed = session.form().request().withTask(Task.FIT).withPopulation(null);
    session.form().set(typed);
    session.choose(patients, List.of());
    setBusy(true);
    workbench.show("population");
    session.start(
        "Learning a population from " + RunText.count(patients.size(), "patient"),
        job -> {
          try {
            Request request = session.form().applicable(typed);
            Population population = learn(request, patients, job);
            SwingUtilities.invokeLater(() -> fitUnder(population, request, patients));
          } catch (CancellationException e) {
            workbench.report(
                Severity.INFO,
                "Learning was cancelled. With the same patients and settings, it goes on from its last round.");
          } finally {
            SwingUtilities.invokeLater(() -> setBusy(false));
          }
        });
  }

  private void setBusy(boolean now) {
    busy = now;
    session.workspace().changes().fire();
  }

  private Population learn(Request request, List<Patient> patients, Job job) {
    Storage storage = session.storage();
    Path file = storage.folder().file(CheckpointFile.NAME);
    Consumer<Checkpoint> keep =
        round -> storage.later("Saving the round", folder -> CheckpointFile.write(file, round));
    Population population =
        JobMonitor.onAllCores(
            job,
            monitor ->
                session
                    .engine()
                    .learn(request, patients, CheckpointFile.read(file), keep, monitor));
    storage.later("Tidying up", folder -> Files.deleteIfExists(file));
    session.workbench().report(Severity.INFO, PopulationTable.sentence(population));
    population.warnings().forEach(text -> session.workbench().report(Severity.WARNING, text));
    return population;
  }

  private void fitUnder(Population population, Request request, List<Patient> patients) {
    Request fit = Populations.ofEachPatient(request).withPopulation(population);
    Origin origin = patients.get(0).origin();
    commands.put(
        new Fit(origin, session.engine().resolve(session.form().applicable(fit))),
        CommandText.ofAll("population", origin, request));
    session
        .runner()
        .start(
            "Fitting " + RunText.count(patients.size(), "patient") + " under the population",
            patients.stream().map(one -> new RunBatch.Order(fit, one)).toList());
  }
}
