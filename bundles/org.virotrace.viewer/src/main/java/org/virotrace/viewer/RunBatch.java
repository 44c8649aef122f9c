package org.virotrace.viewer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.Failure;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunText;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.viewer.workspace.Workspace;
import org.virotrace.workbench.Job;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;

/** One job of one or more calls of the engine. Each run is saved as it ends, before it is shown. */
final class RunBatch {
  private static final int SHOW_EVERY_MILLIS = 300;
  private static final int MILLIS_A_RUN = 20;

  private final Session session;
  private final List<Order> orders;
  private final Set<Patient> patients = new HashSet<>();
  private final long choiceAtStart;
  private final Map<String, Run> news = new ConcurrentHashMap<>();
  private final Set<String> shown = new HashSet<>();
  private final Set<String> abandoned = ConcurrentHashMap.newKeySet();
  private final Queue<Run> finished = new ConcurrentLinkedQueue<>();
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private final AtomicInteger done = new AtomicInteger();
  private final DoubleAdder share = new DoubleAdder();
  private final AtomicBoolean previewWanted = new AtomicBoolean(true);
  private final Timer timer = new Timer(SHOW_EVERY_MILLIS, event -> publish());

  /** A request for a patient, or without one for a twin experiment. */
  record Order(Request request, @Nullable Patient patient) {}

  RunBatch(Session session, List<Order> orders) {
    this.session = session;
    this.orders = orders;
    this.choiceAtStart = session.choices();
    for (Order order : orders) {
      Patient patient = order.patient();
      if (patient != null) {
        patients.add(patient);
      }
    }
  }

  Set<Patient> patients() {
    return patients;
  }

  /** Starts the job. At its end, {@code ended} gets the failures on the event thread. */
  void start(String title, Consumer<List<Failure>> ended) {
    timer.start();
    session.start(
        title,
        job -> {
          try {
            work(job);
            report(title, job);
          } finally {
            SwingUtilities.invokeLater(
                () -> {
                  timer.stop();
                  publish();
                  if (session.choices() == choiceAtStart && session.runs().isEmpty()) {
                    session.choosePatients(session.patients());
                  }
                  ended.accept(List.copyOf(failures));
                });
          }
        });
  }

  private void work(Job job) {
    // A wrong value is said once, and not for each patient.
    Map<Request, Request> requests = new HashMap<>();
    for (Order order : orders) {
      requests.computeIfAbsent(
          order.request(),
          typed -> {
            Request request = session.form().applicable(typed);
            session.engine().resolve(request);
            return request;
          });
    }
    List<Order> checked =
        orders.stream()
            .map(
                order ->
                    new Order(
                        requests.getOrDefault(order.request(), order.request()), order.patient()))
            .toList();
    if (checked.size() == 1) {
      new Watch(job).call(checked.get(0));
      return;
    }
    ForkJoinPool pool = new ForkJoinPool();
    try {
      checked.stream()
          .map(order -> pool.submit(() -> oneOfMany(order, job)))
          .toList()
          .forEach(ForkJoinTask::join);
    } finally {
      pool.shutdown();
    }
  }

  private void oneOfMany(Order order, Job job) {
    Watch watch = new Watch(job);
    try {
      if (!job.cancelled()) {
        watch.call(order);
      }
    } catch (RuntimeException e) {
      String id = Objects.requireNonNull(order.patient()).id();
      failures.add(new Failure(id, Objects.requireNonNullElse(e.getMessage(), e.toString())));
      session
          .workbench()
          .report(
              patients.size() == 1 ? Severity.ERROR : Severity.WARNING,
              "Patient " + id + " was not fitted. " + e.getMessage());
    }
    done.incrementAndGet();
    watch.progress(1, "");
  }

  private void report(String title, Job job) {
    List<Run> runs = List.copyOf(finished);
    Workbench workbench = session.workbench();
    List<Run> open =
        runs.stream().filter(run -> !run.trusted() && run.status() != Status.CANCELLED).toList();
    for (Run run : open) {
      Severity severity =
          run.status() == Status.FAILED && orders.size() == 1 ? Severity.ERROR : Severity.WARNING;
      workbench.report(
          severity,
          RunText.subject(run)
              + ", "
              + RunText.flagged(run.tag().name(), run)
              + ": "
              + RunNotices.distrust(run));
    }
    List<String> warned =
        runs.stream()
            .filter(run -> !run.warnings().isEmpty())
            .map(Run::patient)
            .distinct()
            .sorted()
            .toList();
    String outcome =
        (job.cancelled() ? "cancelled, " : "done, ")
            + RunText.count(runs.size(), "run")
            + " saved"
            + (open.isEmpty() ? "" : ", " + RunText.flags(open))
            + (failures.isEmpty()
                ? ""
                : ", " + RunText.count(failures.size(), "patient") + " not fitted")
            + (warned.isEmpty()
                ? ""
                : ", with warnings" + (patients.size() > 1 ? " for " + RunText.some(warned) : ""));
    workbench.report(
        open.isEmpty() && failures.isEmpty() ? Severity.INFO : Severity.WARNING,
        title + " \u2014 " + outcome + ".");
  }

  /** Shows what has arrived, and chooses it unless the user has turned to something else. */
  private void publish() {
    Map<String, Run> arrived = new TreeMap<>(news);
    arrived.forEach(news::remove);
    Workspace workspace = session.workspace();
    boolean more = shown.addAll(arrived.keySet());
    session.update(
        () -> {
          workspace.put(arrived);
          if (!abandoned.isEmpty()) {
            workspace.remove(Set.copyOf(abandoned));
          }
        });
    if (more && session.choices() == choiceAtStart) {
      List<Run> runs =
          workspace.slots().stream()
              .filter(slot -> shown.contains(slot.key()))
              .map(RunSlot::run)
              .toList();
      if (patients().isEmpty()) {
        session.workbench().selection().set(Patient.class, workspace.patientsOf(runs));
      }
      session.workbench().selection().set(Run.class, runs);
    }
    // Drawing a cohort takes longer as it grows, so it is done less often.
    timer.setDelay(SHOW_EVERY_MILLIS + MILLIS_A_RUN * shown.size());
    previewWanted.set(true);
  }

  /** Follows one call of the engine. Its runs are told apart by their methods. */
  private final class Watch implements Monitor {
    private final Job job;
    private final AtomicReference<Double> reached = new AtomicReference<>(0.0);
    private final Map<String, String> keys = new ConcurrentHashMap<>();
    private final Set<String> saved = ConcurrentHashMap.newKeySet();
    private final Map<String, Run.Tag> tags = new ConcurrentHashMap<>();

    Watch(Job job) {
      this.job = job;
    }

    void call(Order order) {
      Patient patient = order.patient();
      Engine engine = session.engine();
      try {
        (patient == null
                ? engine.twin(order.request(), null, this)
                : engine.run(order.request(), patient, this))
            .forEach(this::finished);
      } finally {
        keys.values().stream().filter(key -> !saved.contains(key)).forEach(abandoned::add);
      }
    }

    private Run named(Run run) {
      return run.copy()
          .tag(tags.computeIfAbsent(run.method(), method -> session.names().named(run).tag()))
          .build();
    }

    private String keyOf(Run run) {
      return keys.computeIfAbsent(run.method(), method -> session.storage().folder().newRunKey());
    }

    @Override
    public boolean cancelled() {
      return job.cancelled();
    }

    @Override
    public void progress(double fraction, String activity) {
      share.add(fraction - reached.getAndSet(fraction));
      job.progress(
          share.sum() / orders.size(),
          orders.size() == 1 ? activity : done.get() + " of " + orders.size() + " done");
    }

    @Override
    public boolean wantsPreview() {
      return orders.size() == 1 && previewWanted.getAndSet(false);
    }

    @Override
    public void preview(Run run) {
      if (!saved.contains(keyOf(run))) {
        news.put(keyOf(run), named(run));
      }
    }

    @Override
    public void finished(Run unnamed) {
      String key = keyOf(unnamed);
      if (saved.add(key)) {
        Run run = named(unnamed);
        session.storage().save(key, run);
        finished.add(run);
        news.put(key, run);
      }
    }
  }
}
