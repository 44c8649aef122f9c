package org.virotrace.viewer.workspace;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.io.Edits;
import org.virotrace.workbench.Signal;

/** Datasets, their patients and their runs. Use it on the event thread only. */
public final class Workspace {
  private final Dataset builtIn;
  private final SortedMap<String, Dataset> imported = new TreeMap<>();
  private final SortedMap<String, RunSlot> slots = new TreeMap<>();
  private final Map<Person, SortedMap<String, RunSlot>> byPerson = new LinkedHashMap<>();
  private final Signal changes = new Signal();

  /** Edits do not make another person. */
  record Person(Origin origin, String id) {
    Person {
      origin = Edits.without(origin);
    }

    static Person of(Run run) {
      return new Person(run.origin(), run.patient());
    }
  }

  public Workspace(List<Patient> builtInPatients) {
    builtIn =
        new Dataset("", builtInPatients.get(0).origin(), builtInPatients, List.of(), List.of());
  }

  /** Fires when something comes, goes or ends; not for each preview. */
  public Signal changes() {
    return changes;
  }

  public Dataset builtIn() {
    return builtIn;
  }

  /** A file that was read again, changed or in another way, gets a number. */
  public String title(Dataset dataset) {
    if (dataset.origin().equals(builtIn.origin())) {
      return "The paper's patients";
    }
    int place =
        origins()
            .filter(origin -> Dataset.titleOf(origin).equals(dataset.title()))
            .toList()
            .indexOf(dataset.origin());
    return dataset.title() + (place > 0 ? " #" + (place + 1) : "");
  }

  private Stream<Dataset> stored() {
    return Stream.concat(Stream.of(builtIn), imported.values().stream());
  }

  private Stream<Origin> origins() {
    return Stream.concat(
            stored().map(Dataset::origin), byPerson.keySet().stream().map(Person::origin))
        .distinct();
  }

  public List<Dataset> datasets() {
    return origins().flatMap(origin -> datasetOf(origin).stream()).toList();
  }

  /** A run whose file was never opened here brings its own patient. */
  public Optional<Dataset> datasetOf(Origin edited) {
    Origin origin = Edits.without(edited);
    Dataset known =
        stored()
            .filter(one -> one.origin().equals(origin))
            .reduce(
                new Dataset("", origin, List.of(), List.of(), List.of()),
                (earlier, later) -> later);
    Map<String, Patient> people = new LinkedHashMap<>();
    known.read().forEach(patient -> people.put(patient.id(), patient));
    byPerson.forEach(
        (person, runs) -> {
          if (person.origin().equals(origin)) {
            people.computeIfAbsent(person.id(), id -> runs.values().iterator().next().run().data());
          }
        });
    return people.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Dataset(
                known.key(), origin, List.copyOf(people.values()), known.notes(), known.edits()));
  }

  /** The imports of the file with that path, the oldest first. */
  public List<Dataset> earlierReadings(String path) {
    return imported.values().stream().filter(one -> one.origin().name().equals(path)).toList();
  }

  /** The patients whom these runs are of, each once. */
  public List<Patient> patientsOf(List<Run> runs) {
    Set<Person> people = runs.stream().map(Person::of).collect(Collectors.toSet());
    return datasets().stream()
        .flatMap(dataset -> dataset.patients().stream())
        .filter(patient -> people.contains(new Person(patient.origin(), patient.id())))
        .toList();
  }

  /** The patient's runs, the oldest first. */
  public List<RunSlot> slotsOf(Patient patient) {
    return List.copyOf(
        byPerson
            .getOrDefault(new Person(patient.origin(), patient.id()), new TreeMap<>())
            .values());
  }

  public List<RunSlot> slots() {
    return List.copyOf(slots.values());
  }

  /** The slots that hold these very runs, the oldest first. */
  public List<RunSlot> slotsHolding(List<Run> runs) {
    Set<Run> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    wanted.addAll(runs);
    return slots.values().stream().filter(slot -> wanted.contains(slot.run())).toList();
  }

  /** Adds runs, or puts them in place of those with the same keys. */
  public void put(Map<String, Run> runs) {
    boolean news = false;
    for (Map.Entry<String, Run> entry : runs.entrySet()) {
      Run run = entry.getValue();
      news |= !slots.containsKey(entry.getKey()) || run.status() != Status.RUNNING;
      RunSlot slot = slots.computeIfAbsent(entry.getKey(), key -> new RunSlot(key, run));
      slot.replace(run);
      byPerson.computeIfAbsent(Person.of(run), person -> new TreeMap<>()).put(slot.key(), slot);
    }
    if (news) {
      changes.fire();
    }
  }

  public void add(Dataset dataset) {
    imported.put(dataset.key(), dataset);
    changes.fire();
  }

  /** Takes out the runs and datasets that have these keys. */
  public void remove(Set<String> keys) {
    imported.keySet().removeAll(keys);
    slots.keySet().removeAll(keys);
    byPerson.values().forEach(runs -> runs.keySet().removeIf(keys::contains));
    byPerson.values().removeIf(Map::isEmpty);
    changes.fire();
  }

  /**
   * Whether the run was made of the samples that the patient has now, of those that its model
   * observes.
   */
  public static boolean isOn(Run run, Patient patient) {
    return run.data()
        .samples()
        .equals(
            patient.samples().stream()
                .filter(one -> run.labels().containsKey(one.observable()))
                .toList());
  }

  /**
   * The dataset's finished runs in groups that were asked for in the same way, the latest group
   * first. Each group has one run of a patient: the latest on the samples that they have now, or
   * else the latest.
   */
  public List<List<Run>> cohorts(Dataset dataset) {
    // A run of an earlier version of the fit lacks some of today's settings.
    record Way(Request request, String method, Set<String> settings) {}
    Map<Way, Map<String, RunSlot>> groups = new HashMap<>();
    for (Patient patient : dataset.patients()) {
      for (RunSlot slot : slotsOf(patient)) {
        if (!slot.running()) {
          groups
              .computeIfAbsent(
                  new Way(
                      slot.run().request(), slot.run().method(), slot.run().settings().keySet()),
                  way -> new LinkedHashMap<>())
              .merge(
                  patient.id(),
                  slot,
                  (old, later) ->
                      isOn(old.run(), patient) && !isOn(later.run(), patient) ? old : later);
        }
      }
    }
    Comparator<Map<String, RunSlot>> byAge =
        Comparator.comparing(
            group -> Collections.max(group.values().stream().map(RunSlot::key).toList()));
    return groups.values().stream()
        .sorted(byAge.reversed())
        .map(group -> group.values().stream().map(RunSlot::run).toList())
        .toList();
  }
}
