package org.virotrace.viewer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunText;
import org.virotrace.viewer.workspace.Dataset;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.workbench.Severity;

/** Deletes runs and datasets so that it can be undone. */
public final class Trash {
  private final Session session;

  private record Deleted(List<Dataset> datasets, Map<String, Run> runs) {
    Set<String> keys() {
      return Stream.concat(datasets.stream().map(Dataset::key), runs.keySet().stream())
          .collect(Collectors.toSet());
    }

    String inWords() {
      return datasets.stream()
              .map(dataset -> dataset.title() + " and ")
              .collect(Collectors.joining())
          + RunText.count(runs.size(), "run");
    }
  }

  Trash(Session session) {
    this.session = session;
  }

  /** Deletes those of the datasets that were imported, and those of the runs that have ended. */
  public void delete(List<Dataset> datasets, List<RunSlot> slots) {
    Map<String, Run> runs = new TreeMap<>();
    slots.stream()
        .filter(slot -> !slot.running())
        .forEach(slot -> runs.put(slot.key(), slot.run()));
    Deleted deleted =
        new Deleted(datasets.stream().filter(dataset -> !dataset.key().isEmpty()).toList(), runs);
    if (deleted.keys().isEmpty()) {
      session
          .workbench()
          .report(Severity.INFO, "Nothing was deleted: only ended runs and imported files can be.");
      return;
    }
    session.history().add("the deletion of " + deleted.inWords(), () -> undo(deleted));
    session.workspace().remove(deleted.keys());
    runs.values().forEach(session.names()::release);
    List<Run> left =
        session.workspace().slotsHolding(session.runs()).stream().map(RunSlot::run).toList();
    Set<Patient> known =
        session.workspace().datasets().stream()
            .flatMap(dataset -> dataset.patients().stream())
            .collect(Collectors.toSet());
    List<Patient> patients = session.patients().stream().filter(known::contains).toList();
    if (left.isEmpty()) {
      session.choosePatients(patients);
    } else {
      session.choose(patients, left);
    }
    deleted
        .keys()
        .forEach(key -> session.storage().later("Deleting", folder -> folder.discard(key)));
    session
        .workbench()
        .report(
            Severity.INFO,
            "Deleted " + deleted.inWords() + " from the workspace. Edit > Undo reverses this.");
  }

  private void undo(Deleted deleted) {
    deleted
        .keys()
        .forEach(
            key -> session.storage().later("Undoing the deletion", folder -> folder.recover(key)));
    deleted.datasets().forEach(session.workspace()::add);
    Map<String, Run> runs = new TreeMap<>();
    deleted
        .runs()
        .forEach(
            (key, run) -> {
              Run named = session.names().named(run);
              runs.put(key, named);
              // A later run may have taken its name.
              if (!named.tag().equals(run.tag())) {
                session.storage().later("Saving the name", folder -> folder.save(key, named));
              }
            });
    session.workspace().put(runs);
    if (deleted.datasets().isEmpty()) {
      session.choose(List.copyOf(runs.values()));
    } else {
      session.choosePatients(deleted.datasets().get(0).patients());
    }
  }
}
