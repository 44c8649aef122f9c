package org.virotrace.viewer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.virotrace.api.data.Patient;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.Populations;
import org.virotrace.viewer.workspace.RunNames;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.viewer.workspace.Workspace;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Signal;
import org.virotrace.workbench.Workbench;

/**
 * What the viewer's views and commands share. Unless said otherwise, use it on the event thread.
 */
@Component(service = Session.class)
public final class Session {
  /** So many runs still fit side by side. */
  public static final int SIDE_BY_SIDE = 4;

  private final Engine engine;
  private final Workbench workbench;
  private final Storage storage;
  private final Workspace workspace;
  private final Form form;
  private final Trash trash = new Trash(this);
  private final History history;
  private final Editing editing = new Editing(this);
  private final RunNames names;
  private final FirstSteps firstSteps = new FirstSteps();
  private final Reports reports = new Reports(this);
  private final Learning learning = new Learning(this);
  private final Runner runner = new Runner(this);
  private final Signal providers = new Signal();
  private final Runnable engineListener = () -> SwingUtilities.invokeLater(providers::fire);
  private final Resumption resumption = new Resumption(this);
  private long choices;

  @Activate
  public Session(@Reference Engine engine, @Reference Workbench workbench) {
    this.engine = engine;
    this.workbench = workbench;
    storage = new Storage(workbench);
    workspace = new Workspace(engine.builtInPatients());
    history = new History(text -> workbench.report(Severity.INFO, text));
    form = new Form(engine, workbench.selection(), history);
    names = new RunNames(engine);
    engine.addListener(engineListener);
    resumption.start();
  }

  @Deactivate
  void deactivate() throws InterruptedException {
    engine.removeListener(engineListener);
    resumption.stop();
    storage.close();
  }

  /** Starts a job that waits for the workspace. The next launch tells of it if it never ends. */
  public Job start(String title, Job.Body body) {
    return workbench.start(
        title,
        job -> {
          resumption.done().join();
          storage.marked(title, body, job);
        });
  }

  public boolean isReady() {
    return resumption.done().isDone();
  }

  /** Runs the action on the event thread, once the workspace has been read. Thread-safe. */
  public void whenReady(Runnable action) {
    resumption.done().thenRun(() -> SwingUtilities.invokeLater(action));
  }

  public Engine engine() {
    return engine;
  }

  public Workbench workbench() {
    return workbench;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Form form() {
    return form;
  }

  public Runner runner() {
    return runner;
  }

  public Trash trash() {
    return trash;
  }

  History history() {
    return history;
  }

  public Editing editing() {
    return editing;
  }

  public RunNames names() {
    return names;
  }

  public FirstSteps firstSteps() {
    return firstSteps;
  }

  public Reports reports() {
    return reports;
  }

  public Learning learning() {
    return learning;
  }

  Storage storage() {
    return storage;
  }

  /** Fires when plugins come or go. */
  public Signal providers() {
    return providers;
  }

  /** The chosen patients. */
  public List<Patient> patients() {
    return workbench.selection().get(Patient.class);
  }

  /** The chosen runs. */
  public List<Run> runs() {
    return workbench.selection().get(Run.class);
  }

  public List<Run> finishedRuns() {
    return runs().stream().filter(run -> run.status() != Status.RUNNING).toList();
  }

  /** Keeps a component up to date with the choice of patients and runs. */
  public void watch(JComponent component, Runnable update) {
    workbench.selection().changes(Run.class).watch(component, update);
  }

  /** Chooses the patients with their latest runs: a few for one patient, and one each for more. */
  public void choosePatients(List<Patient> patients) {
    int each = patients.size() == 1 ? SIDE_BY_SIDE : 1;
    choose(
        patients,
        patients.stream()
            .map(workspace::slotsOf)
            .flatMap(slots -> slots.stream().skip(Math.max(0, slots.size() - each)))
            .map(RunSlot::run)
            .toList());
  }

  public void choose(List<Run> runs) {
    choose(workspace.patientsOf(runs), runs);
  }

  public void choose(List<Patient> patients, List<Run> runs) {
    choices++;
    workbench.selection().set(Patient.class, patients);
    workbench.selection().set(Run.class, runs);
  }

  /**
   * Counts the user's choices, so that a job can tell whether its results should still be shown.
   */
  long choices() {
    return choices;
  }

  /** Changes the workspace, and keeps the chosen runs in step with their slots. */
  void update(Runnable change) {
    List<RunSlot> chosen = workspace.slotsHolding(runs());
    List<Run> before = chosen.stream().map(RunSlot::run).toList();
    change.run();
    List<Run> after =
        workspace.slotsHolding(chosen.stream().map(RunSlot::run).toList()).stream()
            .map(RunSlot::run)
            .toList();
    if (!after.equals(before)) {
      workbench.selection().set(Run.class, after);
    }
  }

  /** Those of the workspace's runs and that of the form, the latest first. */
  public List<Population> populations() {
    List<Request> requests =
        new ArrayList<>(workspace.slots().stream().map(slot -> slot.run().request()).toList());
    Collections.reverse(requests);
    requests.add(form.request());
    return Populations.of(requests.stream());
  }
}
