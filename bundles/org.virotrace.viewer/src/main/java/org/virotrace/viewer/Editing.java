package org.virotrace.viewer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.io.Edit;
import org.virotrace.io.Edits;
import org.virotrace.results.RunText;
import org.virotrace.viewer.workspace.Dataset;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.workbench.Severity;

/**
 * Changes to the workspace's data and to the names of its runs. Each is saved at once, and an edit
 * can be undone.
 */
public final class Editing {
  private final Session session;

  Editing(Session session) {
    this.session = session;
  }

  /**
   * Keeps a file's patients, and chooses them. A second reading of the same file replaces the
   * first.
   */
  public void addDataset(List<Patient> patients, List<String> notes) {
    Origin origin = patients.get(0).origin();
    List<Edit> edits = session.workspace().datasetOf(origin).map(Dataset::edits).orElse(List.of());
    try {
      Edits.apply(patients, edits);
    } catch (InputException e) {
      session
          .workbench()
          .report(
              Severity.WARNING, "The earlier edits of this file are dropped. " + e.getMessage());
      edits = List.of();
    }
    Dataset dataset = keep(new Dataset("", origin, patients, notes, edits));
    if (!session.workspace().title(dataset).equals(dataset.title())) {
      session
          .workbench()
          .report(
              Severity.INFO,
              "Another "
                  + dataset.title()
                  + " has other contents or was read in another way, so this one is "
                  + session.workspace().title(dataset)
                  + ".");
    }
    session.workspace().earlierReadings(origin.name()).stream()
        .filter(other -> !other.origin().equals(origin) && !other.edits().isEmpty())
        .forEach(
            other ->
                session
                    .workbench()
                    .report(
                        Severity.WARNING,
                        "Your edits of "
                            + session.workspace().title(other)
                            + " stay with it; "
                            + session.workspace().title(dataset)
                            + " is without them."));
    session.choosePatients(dataset.patients());
  }

  /** Saves a dataset, in place of the one with its origin. */
  private Dataset keep(Dataset fresh) {
    Optional<Dataset> known = session.workspace().datasetOf(fresh.origin());
    List<Edit> before = known.map(Dataset::edits).orElse(List.of());
    String key =
        known
            .map(Dataset::key)
            .filter(old -> !old.isEmpty())
            .orElseGet(session.storage().folder()::newDatasetKey);
    Dataset dataset = new Dataset(key, fresh.origin(), fresh.read(), fresh.notes(), fresh.edits());
    session.storage().later("Saving " + dataset.title(), folder -> folder.save(dataset, before));
    session.workspace().add(dataset);
    return dataset;
  }

  private Dataset datasetOf(Patient patient) {
    return session.workspace().datasetOf(patient.origin()).orElseThrow();
  }

  /** All of the patient's samples as they were read, with what has become of them. */
  public List<Edits.Entry> review(Patient patient) {
    return session.workspace().datasetOf(patient.origin()).stream()
        .flatMap(
            dataset ->
                dataset.read().stream()
                    .filter(one -> one.id().equals(patient.id()))
                    .flatMap(one -> Edits.review(one, dataset.edits()).stream()))
        .toList();
  }

  /** The days that are kept of the patient, as FROM:TO. */
  public String days(Patient patient) {
    return datasetOf(patient).edits().stream()
        .filter(one -> one.concerns(patient.id()) && Edit.DAYS.equals(one.subject()))
        .map(Edit::value)
        .reduce(":", (earlier, later) -> later);
  }

  /**
   * Gives these samples a value as an {@link Edit} has it; an empty one puts them back as they were
   * read.
   */
  public void set(Patient patient, List<Edits.Entry> samples, String value) {
    List<String> subjects = samples.stream().map(Edits.Entry::subject).toList();
    List<Edit> edits = new ArrayList<>(datasetOf(patient).edits());
    edits.removeIf(one -> one.patient().equals(patient.id()) && subjects.contains(one.subject()));
    if (!value.isEmpty()) {
      subjects.forEach(subject -> edits.add(new Edit(patient.id(), subject, value)));
    }
    change(patient, RunText.some(subjects) + " of patient " + patient.id(), edits);
    if (!value.isEmpty()) {
      review(patient).stream()
          .filter(one -> subjects.contains(one.subject()))
          .flatMap(one -> one.now().stream())
          .filter(one -> !one.censored())
          .forEach(one -> warnBelowLimit(patient, one, value));
    }
  }

  /** A logarithm that is typed for a count would otherwise pass unseen. */
  private void warnBelowLimit(Patient patient, Sample sample, String typed) {
    double limit =
        datasetOf(patient).read().stream()
            .flatMap(one -> one.samplesOf(sample.observable()).stream())
            .filter(one -> one.censoring() == Censoring.BELOW)
            .mapToDouble(Sample::value)
            .min()
            .orElse(0);
    if (sample.value() < limit) {
      session
          .workbench()
          .report(
              Severity.WARNING,
              typed
                  + " is below the file's lowest detection limit, "
                  + RunText.number(limit, 6)
                  + ", and counts as a measured value.");
    }
  }

  /** Keeps the days FROM:TO of this patient, or of all in the file. */
  public void keepDays(Patient patient, String days, boolean ofAll) {
    List<Edit> edits = new ArrayList<>(datasetOf(patient).edits());
    edits.removeIf(
        one -> Edit.DAYS.equals(one.subject()) && (ofAll || one.patient().equals(patient.id())));
    if (!":".equals(days) || edits.stream().anyMatch(one -> one.patient().isEmpty())) {
      edits.add(new Edit(ofAll ? "" : patient.id(), Edit.DAYS, days));
    }
    change(patient, "the days of " + (ofAll ? "all patients" : "patient " + patient.id()), edits);
  }

  private void change(Patient patient, String what, List<Edit> edits) {
    Dataset before = datasetOf(patient);
    if (before.read().stream().anyMatch(one -> !one.origin().equals(before.origin()))) {
      throw new InputException(
          "These samples are known only from a result that was edited already; open their file first.");
    }
    if (!edits.equals(before.edits())) {
      // Refused here, before anything is changed.
      Edits.apply(before.read(), edits);
      replace(new Dataset("", before.origin(), before.read(), before.notes(), edits));
      session.history().add("the edit of " + what, () -> replace(before));
      session
          .workbench()
          .report(
              Severity.INFO,
              "The next fit uses the edited samples. The file is unchanged, and Edit > Undo reverses this.");
    }
  }

  private void replace(Dataset dataset) {
    Map<String, Patient> now = new HashMap<>();
    keep(dataset).patients().forEach(one -> now.put(one.id(), one));
    session.choose(
        session.patients().stream()
            .map(
                one ->
                    Edits.without(one.origin()).equals(dataset.origin())
                        ? now.getOrDefault(one.id(), one)
                        : one)
            .toList(),
        session.runs());
  }

  /** An empty name stands for the one that says how the run was made. */
  public void tag(RunSlot slot, Run.Tag tag) {
    Run.Tag before = slot.run().tag();
    retag(slot, tag);
    session.history().add("the renaming of " + before.name(), () -> retag(slot, before));
  }

  private void retag(RunSlot stale, Run.Tag tag) {
    for (RunSlot slot : session.workspace().slots()) {
      if (slot.key().equals(stale.key())) {
        session.names().release(slot.run());
        Run run = session.names().named(slot.run().copy().tag(tag).build());
        session.update(() -> session.workspace().put(Map.of(slot.key(), run)));
        session.storage().later("Saving the name", folder -> folder.save(slot.key(), run));
      }
    }
  }
}
