package org.virotrace.charts.plot;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Trajectory;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Series.Mark;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/** Plots of the control, the observables and the data over time. */
final class CoursePlots {
  static final String GUESS = "guess";
  static final String TRUTH = "truth";

  static final List<String> COURSE = List.of(Run.COURSE, Run.COURSE_LOWER, Run.COURSE_UPPER);

  private static final String BAND = "95% band";

  /** More samples than this, as a twin experiment has, would be a smear of dots. */
  private static final int MOST_DOTS = 300;

  private static final int MOST_LEVELS_LISTED = 5;

  /** Not grey, which is the forecast's, and none of the four that runs side by side have. */
  private static final Hue PRIOR = Hue.of(4);

  private CoursePlots() {}

  static Panel control(Overlay overlay) {
    for (Trace trace : overlay.traces()) {
      DrawnControl control = DrawnControl.of(trace.shown());
      addControl(overlay, trace, control, control.isLinear() ? Run.CONTROL_NODES : Run.CONTROL);
    }
    addCurve(overlay, TRUTH, "Truth", Mark.DASHED);
    if (overlay.shared(Trace::beside) && !overlay.traces().get(0).beside().isEmpty()) {
      overlay.add(SampleSeries.beside(overlay.traces().get(0)));
    }
    return overTime(overlay, scale(overlay, Run.CONTROL));
  }

  static Panel relativeControl(Overlay overlay) {
    for (Trace trace : overlay.traces()) {
      if (RunQueries.hasRelativeControl(trace.run())) {
        DrawnControl control = DrawnControl.of(trace.shown()).relative();
        addControl(
            overlay,
            trace,
            control,
            control.isLinear() ? Run.RELATIVE_CONTROL_NODES : Run.RELATIVE_CONTROL);
      }
    }
    Panel panel = overTime(overlay, Scale.of("Fold change", Scale.Kind.LOG));
    if (panel.series().isEmpty()) {
      return panel;
    }
    Doubles ends = Doubles.of(panel.x().min(), panel.x().max());
    return panel.withGuides(
        List.of(Series.level("No change", Mark.DOTTED, Hue.MUTED, ends, 1).listedIf(false)));
  }

  private static void addControl(
      Overlay overlay, Trace trace, DrawnControl control, String bandKey) {
    String name = overlay.main(trace, "Reconstruction");
    overlay.add(control.series(name, overlay.line(trace), trace.hue()));
    trace
        .band(bandKey)
        .map(band -> control.band(overlay.extra(trace, BAND), trace.hue(), band))
        .ifPresent(band -> overlay.add(band.listedIf(overlay.single())));
  }

  /** A model's own curve may happen to be called course, but has no range. */
  static boolean hasCourse(Run run) {
    return run.curves().keySet().containsAll(COURSE);
  }

  static Panel coursePrior(Overlay overlay, String observable) {
    boolean shared =
        overlay.shared(trace -> Optional.ofNullable(trace.run().curves().get(Run.COURSE)));
    for (Trace trace : overlay.traces()) {
      if (hasCourse(trace.run()) && RunQueries.observables(trace.run()).indexOf(observable) == 0) {
        Function<String, Curve> curve =
            key -> Objects.requireNonNull(trace.run().curves().get(key));
        Doubles time = curve.apply(Run.COURSE).time();
        Band range =
            new Band(
                time.map(curve.apply(Run.COURSE_LOWER)::at),
                time.map(curve.apply(Run.COURSE_UPPER)::at));
        String name = shared ? "Usual course" : overlay.extra(trace, "usual course");
        Hue hue = shared ? PRIOR : trace.hue();
        overlay.add(Series.of(name, Mark.DASHED, hue, time, curve.apply(Run.COURSE).values()));
        overlay.add(
            Series.band(shared ? "Its 95% range" : name + ", 95% range", hue, time, range)
                .listedIf(shared));
      }
    }
    return fit(overlay, observable);
  }

  static Panel controlByLevel(Overlay overlay) {
    for (Trace trace : overlay.traces()) {
      int stride = 1 + trace.level() / MOST_LEVELS_LISTED;
      for (int k = 0; k <= trace.level(); k++) {
        DrawnControl control = DrawnControl.of(trace.run().levels().get(k));
        boolean last = k == trace.level();
        Hue ramp = new Hue(Hue.Role.RAMP, last ? 1 : (double) k / trace.level());
        Series series =
            control.series(
                overlay.extra(trace, "k = " + k),
                last || overlay.single() ? Mark.LINE : Mark.FAINT,
                overlay.single() ? ramp : trace.hue());
        overlay.add(series.listedIf(last || overlay.single() && k % stride == 0));
      }
    }
    addCurve(overlay, TRUTH, "Truth", Mark.DASHED);
    return overTime(overlay, scale(overlay, Run.CONTROL));
  }

  static Panel fit(Overlay overlay, String observable) {
    for (Trace trace : overlay.traces()) {
      Trajectory course = trace.shown().trajectory();
      addCourse(
          overlay,
          course,
          observable,
          overlay.main(trace, "Model"),
          overlay.line(trace),
          trace.hue());
      trace
          .band(observable)
          .map(band -> Series.band(overlay.extra(trace, BAND), trace.hue(), course.time(), band))
          .ifPresent(band -> overlay.add(band.listedIf(overlay.single())));
    }
    // The paper's functional measures the distance to the interpolated data, not to the samples.
    boolean paper =
        overlay.traces().stream().allMatch(t -> "paper".equals(t.run().request().preset()));
    return withSamples(overlay, observable, paper);
  }

  static Panel beforeAndAfter(Overlay overlay, String observable) {
    boolean shared = overlay.shared(trace -> trace.run().initial());
    for (Trace trace : overlay.traces()) {
      String before = shared ? "Before" : overlay.extra(trace, "before");
      Hue hue = shared ? Hue.MUTED : trace.hue();
      addCourse(overlay, trace.run().initial(), observable, before, Mark.DOTTED, hue);
      Trajectory after = trace.shown().trajectory();
      addCourse(
          overlay,
          after,
          observable,
          overlay.main(trace, "After"),
          overlay.line(trace),
          trace.hue());
    }
    return withSamples(overlay, observable, true);
  }

  static Panel data(Overlay overlay, String observable) {
    return withSamples(overlay, observable, true);
  }

  static Panel curve(Overlay overlay, String name) {
    addCurve(overlay, name, GUESS.equals(name) ? "Initial guess" : name, Mark.LINE);
    Label label =
        RunText.label(overlay.traces().get(0).run(), GUESS.equals(name) ? Run.CONTROL : name);
    return overTime(overlay, Plot.scale(label, Scale.Kind.LINEAR));
  }

  static Panel crossValidation(Overlay overlay, String observable) {
    for (Trace trace : overlay.traces()) {
      List<CrossValidation.LeftOut> left =
          RunQueries.validation(trace.run())
              .filter(validation -> validation.observable().equals(observable))
              .map(CrossValidation::samples)
              .orElse(List.of());
      Doubles ends =
          Doubles.generate(
              3 * left.size(),
              i -> {
                Interval interval = left.get(i / 3).interval();
                return i % 3 == 0 ? interval.lower() : i % 3 == 1 ? interval.upper() : Double.NaN;
              });
      Doubles at = Doubles.generate(ends.size(), i -> left.get(i / 3).time());
      Series bars =
          Series.of(overlay.extra(trace, "95% interval"), Mark.FAINT, trace.hue(), at, ends);
      overlay.add(
          Series.of(
              overlay.main(trace, "Predicted without the visit"),
              Mark.OPEN_POINTS,
              trace.hue(),
              Doubles.generate(left.size(), i -> left.get(i).time()),
              Doubles.generate(left.size(), i -> left.get(i).predicted())));
      overlay.add(bars.listedIf(overlay.single()));
    }
    return withSamples(overlay, observable, false);
  }

  private static void addCourse(
      Overlay overlay, Trajectory course, String observable, String name, Mark mark, Hue hue) {
    Doubles values = course.series().get(observable);
    if (values != null) {
      overlay.add(Series.of(name, mark, hue, course.time(), values));
    }
  }

  private static void addCurve(Overlay overlay, String key, String name, Mark mark) {
    boolean shared = overlay.shared(trace -> Optional.ofNullable(trace.run().curves().get(key)));
    for (Trace trace : overlay.traces()) {
      Curve curve = trace.run().curves().get(key);
      if (curve != null) {
        // A curve is level beyond its points, and may reach past the run.
        Doubles mesh = trace.run().control().mesh();
        DoubleStream inner = curve.time().stream().filter(t -> t > mesh.get(0) && t < mesh.last());
        DoubleStream ends = DoubleStream.of(mesh.get(0), mesh.last());
        Doubles time = Doubles.of(DoubleStream.concat(inner, ends).sorted().toArray());
        String label = shared ? name : overlay.extra(trace, name);
        overlay.add(
            Series.of(label, mark, shared ? Hue.INK : trace.hue(), time, time.map(curve::at)));
      }
    }
  }

  private static Panel withSamples(Overlay overlay, String observable, boolean interpolate) {
    boolean shared = overlay.shared(trace -> samples(trace, observable, true));
    Scale measured = Scale.of("", Scale.Kind.LOG);
    for (Trace trace : overlay.traces()) {
      List<Sample> used = samples(trace, observable, true);
      String prefix = shared ? "" : trace.flagged() + ": ";
      Hue hue = shared ? Hue.INK : trace.hue();
      List<Series> series = new ArrayList<>();
      if (used.size() > MOST_DOTS) {
        series.add(SampleSeries.interpolated(prefix + "Data", hue, used));
      } else {
        if (interpolate) {
          series.add(SampleSeries.interpolated(prefix + "Interpolated data", hue, used));
        }
        series.addAll(SampleSeries.points(prefix, hue, used));
      }
      List<Sample> unused = samples(trace, observable, false);
      series.add(SampleSeries.of(prefix + "Not used", Mark.OPEN_POINTS, Hue.MUTED, unused));
      boolean listed =
          shared || overlay.series().stream().noneMatch(s -> s.name().equals(trace.flagged()));
      series.forEach(one -> overlay.add(one.listedIf(listed)));
      measured =
          measured.including(
              Stream.concat(used.stream(), unused.stream()).mapToDouble(Sample::value));
    }
    Panel panel = overTime(overlay, scale(overlay, observable));
    // A model can dive by tens of decades, which would flatten the data into a line.
    double floor = measured.isEmpty() ? 1e-12 * panel.y().max() : measured.min() / 1000;
    return panel.withScales(
        panel.x(),
        panel
            .y()
            .within(
                Math.max(floor, aboveLeadIn(overlay, observable, panel, measured)),
                Double.MAX_VALUE));
  }

  /** A floor for the axis that leaves out the climb from infection to the first positive sample. */
  private static double aboveLeadIn(
      Overlay overlay, String observable, Panel panel, Scale measured) {
    OptionalDouble positive =
        overlay.traces().stream()
            .filter(trace -> RunQueries.observables(trace.run()).indexOf(observable) == 0)
            .flatMap(trace -> samples(trace, observable, true).stream())
            .filter(sample -> sample.censoring() != Censoring.BELOW)
            .mapToDouble(Sample::time)
            .min();
    return positive.isEmpty()
        ? 0
        : Math.min(measured.min(), panel.zoomed(positive.getAsDouble(), panel.x().max()).y().min())
            / 2;
  }

  private static List<Sample> samples(Trace trace, String observable, boolean used) {
    return trace.run().samples().stream()
        .filter(fitted -> fitted.used() == used && fitted.sample().observable().equals(observable))
        .map(FittedSample::sample)
        .toList();
  }

  /** The main observable is always in powers of ten. Models may differ in what they call things. */
  private static Scale scale(Overlay overlay, String key) {
    Set<String> labels = new LinkedHashSet<>();
    boolean main = false;
    for (Trace trace : overlay.traces()) {
      if (trace.run().labels().containsKey(key)) {
        labels.add(Plot.scale(RunText.label(trace.run(), key), Scale.Kind.AUTO).label());
      }
      main |= RunQueries.observables(trace.run()).indexOf(key) == 0;
    }
    return Scale.of(
        labels.isEmpty() ? key : String.join(", ", labels),
        main ? Scale.Kind.LOG : Scale.Kind.AUTO);
  }

  private static Panel overTime(Overlay overlay, Scale y) {
    return Panel.of("", Scale.TIME, y, overlay.series());
  }
}
