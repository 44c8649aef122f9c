package org.virotrace.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Sample;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.ErrorEstimates;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Iteration;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Profile;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Task;
import org.virotrace.api.run.Trajectory;
import org.virotrace.api.run.TrueErrors;
import org.virotrace.api.run.Work;

/** Made-up runs of a model that is not HIV, so that no output can lean on the usual names. */
public final class SampleRuns {
  /** Ids that a page, a label, a spreadsheet or a path might act on. */
  public static final List<String> AWKWARD_IDS =
      List.of("=1+1", "<html><b>x", "../x", "Zoë 患者", "ab", "AB");

  private static final Label CLEARANCE = new Label("k", "clearance", "1/day");
  private static final Work WORK = new Work(7, 20, 8, 900, 0.25);

  private SampleRuns() {}

  public static Run converged(String patient) {
    return of(patient, "acga", Status.CONVERGED, 1);
  }

  /**
   * Two levels on days 0 to 100, with every optional part; the last control is 2, 3 and 4 times the
   * scale.
   */
  public static Run of(String patient, String method, Status status, double scale) {
    return of(patient, method, status, scale, true);
  }

  /** Like {@link #converged}, without what the first release did not record. */
  public static Run released(String patient) {
    return of(patient, "acga", Status.CONVERGED, 1, false);
  }

  private static Run of(String patient, String method, Status status, double scale, boolean sharp) {
    Doubles time = Doubles.of(0, 25, 50, 100);
    Trajectory course = course(time, Doubles.of(10, 1e6, 1e4, 1e3), Doubles.of(37, 40, 38, 37));
    Level coarse =
        new Level(
            new Steps(Doubles.of(0, 50, 100), Doubles.of(2.5, 4)),
            course,
            9.5,
            0.3,
            0.1,
            pair(0.5, 0.02),
            pair(Doubles.of(0.1, 0.3, 0.2), Doubles.of(0.01, 0.02, 0.03)),
            List.of(new Iteration(20, 5, 0, 0.1), new Iteration(9.5, 0.01, 0.2, 0.07)),
            "the gradient is small",
            new ErrorEstimates(1, 20, 3, 40, sharp ? 0.25 : null, sharp ? 5.5 : null),
            new Marking(Doubles.of(8, 2), 7, List.of(0)),
            0.3,
            WORK,
            null,
            sharp ? new TrueErrors(0.2, 4, 5) : null);
    Level fine =
        new Level(
            new Steps(time, Doubles.of(2 * scale, 3 * scale, 4 * scale)),
            course,
            4.25,
            0.125,
            0.05,
            pair(0.25, 0.01),
            pair(Doubles.of(0.1, 0.2, 0.1, 0), Doubles.of(0.01, 0.02, 0, 0.01)),
            List.of(new Iteration(9, 2, 0, 0.1), new Iteration(4.25, 0.001, 0.1, 0.07)),
            "the gradient is small",
            new ErrorEstimates(0.5, 10, 1, 40, sharp ? 0.05 : null, sharp ? -0.125 : null),
            null,
            0.1,
            WORK,
            null,
            sharp ? new TrueErrors(0.04, 0.5, -0.25) : null);
    List<FittedSample> samples =
        List.of(
            new FittedSample(new Sample(-20, "titre", 50, Censoring.BELOW), 10, false),
            new FittedSample(new Sample(0, "titre", 50, Censoring.BELOW), 10, true),
            new FittedSample(new Sample(25, "fever", 39.5), 40, true),
            new FittedSample(new Sample(25, "titre", 1e5, Censoring.ABOVE), 1e6, true),
            new FittedSample(new Sample(50, "titre", 2e4), 1e4, true),
            new FittedSample(new Sample(100, "titre", 900), 1e3, true));
    Map<String, Label> labels = new LinkedHashMap<>(Map.of(Run.CONTROL, CLEARANCE));
    labels.putAll(
        pair(
            new Label("titre", "virus titre", "TCID50/mL"),
            new Label("fever", "temperature", "C")));
    Map<String, Curve> curves =
        new TreeMap<>(
            Map.of(
                "guess",
                Curve.constant(2),
                "truth",
                Curve.constant(3),
                "f",
                new Curve(time, time)));
    Map<String, String> settings = Map.of("noise.titre", "0.3");
    return new Run(
        patient,
        method,
        new Request(Task.COMPARE, "patient", "flu", "high-order", "cg", "residual", "", settings),
        new Origin(
            "my visits.csv", "ab".repeat(32), List.of("--lod", "50", "--missing", "-1"), List.of()),
        status,
        "The optimizer stopped.",
        Map.of("b", 2.4e-8),
        new TreeMap<>(Map.of("time", 0.0, "U", 4e8)),
        samples,
        List.of(coarse, fine),
        course(time, Doubles.of(10, 1e7, 1e7, 1e7), time.map(t -> 37)),
        curves,
        labels,
        List.of(
            new Estimate(
                "R0", "Reproduction number", "", 8 * scale, new Interval(5, 12 * scale), true)),
        inference(fine, scale),
        settings,
        List.of(new Provider(Provider.Kind.MODEL, "flu", "Influenza", "org.example.flu", "1.2.3")),
        List.of("The data do not determine b."),
        WORK,
        List.of(Notice.warning("The data do not determine b.")),
        Optional.empty(),
        Run.Tag.NONE);
  }

  /**
   * Like {@link #converged}, but starting at infection on the given day, under a course prior. It
   * has samples up to 50 days later, a forecast for 50 more, and a note before the given notices.
   */
  public static Run infected(
      String patient, double day, double scale, boolean supported, Notice... more) {
    Run plain = of(patient, "acga", Status.CONVERGED, scale);
    Doubles time = Doubles.of(0, 25, 50, 100).map(t -> t + day);
    Trajectory course = course(time, Doubles.of(0.01, 1e6, 1e4, 1e3), Doubles.of(37, 40, 38, 37));
    Steps control = new Steps(time, plain.control().values());
    Level level =
        new Level(
            control,
            course,
            4,
            0.1,
            null,
            pair(0.25, 0.01),
            Map.of(),
            List.of(),
            "",
            null,
            null,
            null,
            WORK,
            null,
            null);
    Inference old = inference(level, scale);
    Map<String, Band> bands = new LinkedHashMap<>(old.bands());
    bands.put(Run.RELATIVE_CONTROL, new Band(Doubles.of(1, 1.25, 1.5), Doubles.of(1, 2, 3)));
    List<Notice> notices = new ArrayList<>(List.of(Notice.note("The data do not determine b.")));
    notices.addAll(List.of(more));
    return new Run(
        patient,
        "acga",
        plain.request(),
        plain.origin(),
        Status.CONVERGED,
        plain.reason(),
        plain.constants(),
        Map.of("time", day),
        List.of(
            new FittedSample(new Sample(day - 200, "titre", 5e3, Censoring.BELOW), 1e-9, true),
            new FittedSample(new Sample(day + 25, "titre", 9e5), 1e6, true),
            new FittedSample(new Sample(day + 50, "titre", 2e4), 1e4, true)),
        List.of(level),
        course,
        Map.of(
            Run.COURSE, new Curve(time, Doubles.of(0.01, 1e5, 3e4, 3e4)),
            Run.COURSE_LOWER, new Curve(time, Doubles.of(0.01, 1e4, 3e3, 3e3)),
            Run.COURSE_UPPER, new Curve(time, Doubles.of(0.01, 1e6, 3e5, 3e5))),
        plain.labels(),
        List.of(
            new Estimate("R0", "Reproduction number", "", 8 * scale, null, supported),
            // Outside its interval, as an estimate can be.
            new Estimate(
                "infection_day",
                "Infection",
                "day",
                day,
                new Interval(day - 9, day - 1),
                supported)),
        new Inference(
            old.noise(), bands, old.parameters(), 0.2, -10, old.starts(), null, null, 1.5),
        Map.of("until", Double.toString(day + 100)),
        plain.plugins(),
        Notice.warnings(notices),
        WORK,
        notices,
        Optional.empty(),
        Run.Tag.NONE);
  }

  /** Like {@link #infected} on day 0, with a control through 1, 3, 3 and 5 times the scale. */
  public static Run linear(String patient, double scale) {
    Run steps = infected(patient, 0, scale, true);
    Level old = steps.lastLevel();
    Curve line = new Curve(old.control().mesh(), Doubles.of(1, 3, 3, 5).map(v -> v * scale));
    Level level =
        new Level(
            old.control(),
            old.trajectory(),
            old.objective(),
            old.r1(),
            null,
            old.rms(),
            Map.of(),
            List.of(),
            "",
            null,
            null,
            0.1,
            WORK,
            line,
            null);
    Map<String, Band> bands = new LinkedHashMap<>(steps.inference().bands());
    bands.put(Run.CONTROL_NODES, band(line.values()));
    bands.put(Run.RELATIVE_CONTROL_NODES, new Band(Doubles.of(1, 2, 2, 3), Doubles.of(1, 4, 5, 9)));
    return steps
        .copy()
        .levels(List.of(level))
        .inference(steps.inference().copy().bands(bands).build())
        .build();
  }

  /** One side of a comparison, with one level. A null estimate is that of the first release. */
  public static Run compared(
      String patient,
      String method,
      int cells,
      double rms,
      Double estimate,
      Double error,
      long solves) {
    Run plain = of(patient, method, Status.CONVERGED, 1);
    Work work = new Work(7, solves, 8, 900, 0.25);
    Level level =
        new Level(
            new Steps(
                Doubles.generate(cells + 1, i -> 100.0 * i / cells),
                Doubles.generate(cells, i -> 2)),
            plain.trajectory(),
            4,
            0.1,
            null,
            pair(rms, 0.01),
            Map.of(),
            List.of(),
            "",
            new ErrorEstimates(1, 20, 3, 40, estimate, estimate),
            null,
            error,
            work,
            null,
            null);
    return new Run(
        patient,
        method,
        plain.request(),
        plain.origin(),
        Status.CONVERGED,
        plain.reason(),
        plain.constants(),
        plain.start(),
        plain.samples(),
        List.of(level),
        plain.initial(),
        Map.of(),
        plain.labels(),
        List.of(),
        null,
        plain.settings(),
        plain.plugins(),
        List.of(),
        work,
        List.of(),
        Optional.empty(),
        Run.Tag.NONE);
  }

  /** The same numbers, as if another method and request had given them. */
  static Run as(Run run, String method, Request request) {
    return as(run, method, request, run.samples(), run.group());
  }

  /** Infected on day 0, in that group, and with one sample on that day. */
  public static Run followed(String patient, String group, double day, double scale) {
    Run run = infected(patient, 0, scale, true);
    return as(
        run,
        run.method(),
        run.request(),
        List.of(new FittedSample(new Sample(day, "titre", 2e4), 1e4, true)),
        Optional.of(group));
  }

  private static Run as(
      Run run, String method, Request request, List<FittedSample> samples, Optional<String> group) {
    return new Run(
        run.patient(),
        method,
        request,
        run.origin(),
        run.status(),
        run.reason(),
        run.constants(),
        run.start(),
        samples,
        run.levels(),
        run.initial(),
        run.curves(),
        run.labels(),
        run.summary(),
        run.inference(),
        run.settings(),
        run.plugins(),
        run.warnings(),
        run.work(),
        run.notices(),
        group,
        run.tag());
  }

  /** It converged, and has a serious notice. */
  public static Run doubted(String patient) {
    return infected(patient, 0, 50, true, Notice.serious("The fit misses titre."));
  }

  private static Inference inference(Level last, double scale) {
    Map<String, Band> bands =
        new LinkedHashMap<>(Map.of(Run.CONTROL, band(last.control().values())));
    bands.put("titre", band(last.trajectory().get("titre")));
    CrossValidation.LeftOut left =
        new CrossValidation.LeftOut(50, 2e4, 1e4, new Interval(2e3, 5e4), 1e3, 3e4);
    return new Inference(
        pair(0.3, 0.01),
        bands,
        List.of(
            new FittedParameter(
                new Estimate("b", "Infectivity", "mL/day", 2.4e-8, new Interval(1e-8, 6e-8), true),
                1e-8,
                1,
                false)),
        0.2,
        -10 * scale,
        Doubles.of(4.25, 4.5),
        new CrossValidation(
            "titre", 0.1 * scale, 0.6, 0.4, 1 / scale, Collections.nCopies((int) scale, left)),
        new Profile("b", Doubles.of(1e-8, 2.4e-8, 9e-8), Doubles.of(5, 0, 2), 1.2e-8, null),
        null);
  }

  private static Band band(Doubles centre) {
    return new Band(centre.map(v -> v / 2), centre.map(v -> v * 2));
  }

  private static Trajectory course(Doubles time, Doubles titre, Doubles fever) {
    return new Trajectory(time, pair(titre, fever));
  }

  private static <T> Map<String, T> pair(T titre, T fever) {
    Map<String, T> map = new LinkedHashMap<>();
    map.put("titre", titre);
    map.put("fever", fever);
    return map;
  }
}
