package org.virotrace.charts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Trajectory;
import org.virotrace.charts.Series.Mark;
import org.virotrace.results.RunText;
import org.virotrace.results.Runs;

/** Plots of the control, the observables and the data over time. */
final class CoursePlots {
  static final String GUESS = "guess";
  static final String TRUTH = "truth";

  private static final String BAND = "95% band";

  /** More samples than this, as a twin experiment has, would be a smear of dots. */
  private static final int MOST_DOTS = 300;

  private static final int MOST_LEVELS_LISTED = 5;

  private CoursePlots() {}

  static Panel control(Sketch sketch) {
    for (Trace trace : sketch.traces()) {
      Steps steps = trace.shown().control();
      String name = sketch.main(trace, "Reconstruction");
      sketch.add(Series.steps(name, sketch.line(trace), trace.hue(), steps.mesh(), steps.values()));
      trace
          .band(Run.CONTROL)
          .map(band -> Series.stepBand(sketch.extra(trace, BAND), trace.hue(), steps.mesh(), band))
          .ifPresent(band -> sketch.add(band.listedIf(sketch.single())));
    }
    addCurve(sketch, TRUTH, "Truth", Mark.DASHED);
    return overTime(sketch, scale(sketch, Run.CONTROL));
  }

  static Panel controlByLevel(Sketch sketch) {
    for (Trace trace : sketch.traces()) {
      int stride = 1 + trace.level() / MOST_LEVELS_LISTED;
      for (int k = 0; k <= trace.level(); k++) {
        Steps steps = trace.run().levels().get(k).control();
        boolean last = k == trace.level();
        Hue ramp = new Hue(Hue.Role.RAMP, last ? 1 : (double) k / trace.level());
        Series series =
            Series.steps(
                sketch.extra(trace, "k = " + k),
                last || sketch.single() ? Mark.LINE : Mark.FAINT,
                sketch.single() ? ramp : trace.hue(),
                steps.mesh(),
                steps.values());
        sketch.add(series.listedIf(last || sketch.single() && k % stride == 0));
      }
    }
    addCurve(sketch, TRUTH, "Truth", Mark.DASHED);
    return overTime(sketch, scale(sketch, Run.CONTROL));
  }

  static Panel fit(Sketch sketch, String observable) {
    for (Trace trace : sketch.traces()) {
      Trajectory course = trace.shown().trajectory();
      addCourse(
          sketch, course, observable, sketch.main(trace, "Model"), sketch.line(trace), trace.hue());
      trace
          .band(observable)
          .map(band -> Series.band(sketch.extra(trace, BAND), trace.hue(), course.time(), band))
          .ifPresent(band -> sketch.add(band.listedIf(sketch.single())));
    }
    // The paper's functional measures the distance to the interpolated data, not to the samples.
    boolean paper =
        sketch.traces().stream().allMatch(t -> "paper".equals(t.run().request().preset()));
    return withSamples(sketch, observable, paper);
  }

  static Panel beforeAndAfter(Sketch sketch, String observable) {
    boolean shared = sketch.shared(trace -> trace.run().initial());
    for (Trace trace : sketch.traces()) {
      String before = shared ? "Before" : sketch.extra(trace, "before");
      Hue hue = shared ? Hue.MUTED : trace.hue();
      addCourse(sketch, trace.run().initial(), observable, before, Mark.DOTTED, hue);
      Trajectory after = trace.shown().trajectory();
      addCourse(
          sketch, after, observable, sketch.main(trace, "After"), sketch.line(trace), trace.hue());
    }
    return withSamples(sketch, observable, true);
  }

  static Panel data(Sketch sketch, String observable) {
    return withSamples(sketch, observable, true);
  }

  static Panel curve(Sketch sketch, String name) {
    addCurve(sketch, name, GUESS.equals(name) ? "Initial guess" : name, Mark.LINE);
    Label label =
        RunText.label(sketch.traces().get(0).run(), GUESS.equals(name) ? Run.CONTROL : name);
    return overTime(sketch, Plot.scale(label, Scale.Kind.LINEAR));
  }

  static Panel crossValidation(Sketch sketch, String observable) {
    for (Trace trace : sketch.traces()) {
      List<CrossValidation.LeftOut> left =
          Runs.validation(trace.run())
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
          Series.of(sketch.extra(trace, "95% interval"), Mark.FAINT, trace.hue(), at, ends);
      sketch.add(
          Series.of(
              sketch.main(trace, "Predicted without the visit"),
              Mark.OPEN_POINTS,
              trace.hue(),
              Doubles.generate(left.size(), i -> left.get(i).time()),
              Doubles.generate(left.size(), i -> left.get(i).predicted())));
      sketch.add(bars.listedIf(sketch.single()));
    }
    return withSamples(sketch, observable, false);
  }

  private static void addCourse(
      Sketch sketch, Trajectory course, String observable, String name, Mark mark, Hue hue) {
    Doubles values = course.series().get(observable);
    if (values != null) {
      sketch.add(Series.of(name, mark, hue, course.time(), values));
    }
  }

  private static void addCurve(Sketch sketch, String key, String name, Mark mark) {
    boolean shared = sketch.shared(trace -> Optional.ofNullable(trace.run().curves().get(key)));
    for (Trace trace : sketch.traces()) {
      Curve curve = trace.run().curves().get(key);
      if (curve != null) {
        // A curve is level beyond its points, and may reach past the run.
        Doubles mesh = trace.run().control().mesh();
        DoubleStream inner = curve.time().stream().filter(t -> t > mesh.get(0) && t < mesh.last());
        DoubleStream ends = DoubleStream.of(mesh.get(0), mesh.last());
        Doubles time = Doubles.of(DoubleStream.concat(inner, ends).sorted().toArray());
        String label = shared ? name : sketch.extra(trace, name);
        sketch.add(
            Series.of(label, mark, shared ? Hue.INK : trace.hue(), time, time.map(curve::at)));
      }
    }
  }

  private static Panel withSamples(Sketch sketch, String observable, boolean interpolate) {
    boolean shared = sketch.shared(trace -> samples(trace, observable, true));
    Scale measured = Scale.of("", Scale.Kind.LOG);
    for (Trace trace : sketch.traces()) {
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
          shared || sketch.series().stream().noneMatch(s -> s.name().equals(trace.flagged()));
      series.forEach(one -> sketch.add(one.listedIf(listed)));
      measured =
          measured.including(
              Stream.concat(used.stream(), unused.stream()).mapToDouble(Sample::value));
    }
    Panel panel = overTime(sketch, scale(sketch, observable));
    // A model can dive by tens of decades, which would flatten the data into a line.
    double floor = measured.isEmpty() ? 1e-12 * panel.y().max() : measured.min() / 1000;
    return panel.withScales(panel.x(), panel.y().within(floor, Double.MAX_VALUE));
  }

  private static List<Sample> samples(Trace trace, String observable, boolean used) {
    return trace.run().samples().stream()
        .filter(fitted -> fitted.used() == used && fitted.sample().observable().equals(observable))
        .map(FittedSample::sample)
        .toList();
  }

  /** The main observable is always in powers of ten. Models may differ in what they call things. */
  private static Scale scale(Sketch sketch, String key) {
    Set<String> labels = new LinkedHashSet<>();
    boolean main = false;
    for (Trace trace : sketch.traces()) {
      if (trace.run().labels().containsKey(key)) {
        labels.add(Plot.scale(RunText.label(trace.run(), key), Scale.Kind.AUTO).label());
      }
      main |= Runs.observables(trace.run()).indexOf(key) == 0;
    }
    return Scale.of(
        labels.isEmpty() ? key : String.join(", ", labels),
        main ? Scale.Kind.LOG : Scale.Kind.AUTO);
  }

  private static Panel overTime(Sketch sketch, Scale y) {
    return Panel.of("", Scale.TIME, y, sketch.series());
  }
}
