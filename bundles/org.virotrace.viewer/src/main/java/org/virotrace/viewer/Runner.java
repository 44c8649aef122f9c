package org.virotrace.viewer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.io.Edits;
import org.virotrace.results.Failure;
import org.virotrace.results.RunText;

/** Starts runs in the background. Use it on the event thread. */
public final class Runner {
  private static final String CROSS_VALIDATE = "cross-validate";

  private final Session session;

  private final List<RunBatch> busy = new ArrayList<>();
  private final Map<Origin, List<Failure>> failures = new HashMap<>();

  Runner(Session session) {
    this.session = session;
  }

  /** Compares the methods at the first launch, so that there is something to see. */
  void welcome(Patient patient) {
    start(
        "Comparing CGA and ACGA: patient " + patient.id(),
        List.of(new RunBatch.Order(Request.of(Task.COMPARE), patient)));
  }

  /** Runs the form's request as this task, and shows the view that suits it. */
  public void run(Task task, List<Patient> patients) {
    Request request = session.form().request().withTask(task);
    session.firstSteps().setShown(false);
    session.form().set(request);
    String who =
        patients.size() == 1 ? "patient " + patients.get(0).id() : patients.size() + " patients";
    session.choose(patients, List.of());
    start(
        (task == Task.FIT ? "Fitting " : "Comparing CGA and ACGA: ") + who,
        patients.stream().map(patient -> new RunBatch.Order(request, patient)).toList());
    session
        .workbench()
        .show(patients.size() > 1 ? "cohort" : task == Task.FIT ? "reconstruction" : "comparison");
  }

  /**
   * Fits each patient with each model, with leave-one-out errors, under the form's other choices.
   */
  public void compareModels(List<Request> models, List<Patient> patients) {
    List<RunBatch.Order> orders =
        patients.stream()
            .flatMap(
                patient ->
                    models.stream()
                        .map(
                            model ->
                                new RunBatch.Order(
                                    model.withTask(Task.FIT).with(CROSS_VALIDATE, "true"),
                                    patient)))
            .toList();
    session.choose(patients, List.of());
    start("Comparing " + models.size() + " models", orders);
    session.workbench().show(patients.size() > 1 ? "cohort" : "comparison");
  }

  /** Reconstructs a known control with the form's choices. */
  public void twin() {
    Request request =
        session.form().request().withTask(Task.TWIN).withPreset("").withPopulation(null);
    session.form().set(request);
    start("Twin experiment", List.of(new RunBatch.Order(request, null)));
    session.workbench().show("comparison");
  }

  /** Whether the run is a fit with statistics, which can be cross-validated and profiled. */
  public static boolean canCheck(Run run) {
    return run.request().task() == Task.FIT
        && run.inference() != null
        && run.settings().containsKey(CROSS_VALIDATE);
  }

  /** Fits each again, with leave-one-out errors. */
  public void crossValidate(List<Run> runs) {
    repeat("Cross-validating " + RunText.count(runs.size(), "run"), runs, CROSS_VALIDATE, "true");
  }

  public void profile(Run run, String parameter) {
    repeat(
        "Profiling " + parameter + ": patient " + run.patient(),
        List.of(run),
        "profile",
        parameter);
  }

  private void repeat(String title, List<Run> runs, String key, String value) {
    start(
        title,
        runs.stream()
            .map(run -> new RunBatch.Order(run.request().with(key, value), run.data()))
            .toList());
  }

  void start(String title, List<RunBatch.Order> orders) {
    RunBatch batch = new RunBatch(session, orders);
    busy.add(batch);
    batch.start(
        title,
        failed -> {
          busy.remove(batch);
          if (batch.patients().size() > 1) {
            batch
                .patients()
                .forEach(patient -> failures.put(Edits.without(patient.origin()), failed));
          }
          session.workspace().changes().fire();
          session.workbench().selection().changes(Run.class).fire();
        });
  }

  public boolean isBusyWith(Patient patient) {
    return busy.stream().anyMatch(batch -> batch.patients().contains(patient));
  }

  /** The patients of this file whom its latest cohort run could not fit. */
  public List<Failure> failures(Origin origin) {
    return failures.getOrDefault(origin, List.of());
  }
}
