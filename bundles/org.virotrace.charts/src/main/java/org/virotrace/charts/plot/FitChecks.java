package org.virotrace.charts.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/** Plots that hold a fit against its samples, and the states that nobody measured. */
final class FitChecks {
  private FitChecks() {}

  /** Censored samples have no residual. */
  static List<FittedSample> measured(Run run, String observable) {
    return run.samples().stream()
        .filter(
            one ->
                one.used()
                    && !one.sample().censored()
                    && one.fitted() > 0
                    && one.sample().observable().equals(observable))
        .toList();
  }

  private static void addPoints(
      Overlay overlay,
      String observable,
      ToDoubleFunction<FittedSample> x,
      ToDoubleFunction<FittedSample> y) {
    for (Trace trace : overlay.traces()) {
      List<FittedSample> samples = measured(trace.run(), observable);
      overlay.add(
          Series.of(
              overlay.main(trace, "Samples"),
              Series.Mark.POINTS,
              trace.hue(),
              Doubles.of(samples.stream().mapToDouble(x).toArray()),
              Doubles.of(samples.stream().mapToDouble(y).toArray())));
    }
  }

  static Panel observedAgainstPredicted(Overlay overlay, String observable) {
    addPoints(overlay, observable, FittedSample::fitted, one -> one.sample().value());
    Scale both =
        Plot.scale(RunText.label(overlay.traces().get(0).run(), observable), Scale.Kind.LOG)
            .including(
                overlay.series().stream()
                    .flatMapToDouble(
                        one -> DoubleStream.concat(one.x().stream(), one.y().stream())));
    Doubles ends = both.isEmpty() ? Doubles.of() : Doubles.of(both.min(), both.max());
    overlay.add(Series.of("Equal", Series.Mark.DOTTED, Hue.MUTED, ends, ends));
    return Panel.of(
        "",
        Scale.of("Predicted " + both.label(), Scale.Kind.LOG),
        Scale.of("Observed", Scale.Kind.LOG),
        overlay.series());
  }

  static Panel residuals(Overlay overlay, String observable) {
    addPoints(
        overlay,
        observable,
        one -> one.sample().time(),
        one -> Math.log10(one.sample().value() / one.fitted()));
    Scale time =
        Scale.TIME.including(overlay.series().stream().flatMapToDouble(one -> one.x().stream()));
    if (!time.isEmpty()) {
      Doubles ends = Doubles.of(time.min(), time.max());
      overlay.add(Series.level("Zero", Series.Mark.DOTTED, Hue.MUTED, ends, 0).listedIf(false));
      RunQueries.inference(overlay.traces().get(0).run())
          .filter(one -> overlay.single())
          .map(one -> RunText.Z95 * one.noise().getOrDefault(observable, 0.0))
          .ifPresent(
              edge ->
                  overlay.add(
                      Series.band(
                          "95% of the noise",
                          Hue.MUTED,
                          ends,
                          new Band(ends.map(any -> -edge), ends.map(any -> edge)))));
    }
    return Panel.of(
        "", Scale.TIME, Scale.of("Residual (log10)", Scale.Kind.LINEAR), overlay.series());
  }

  static Panel state(Overlay overlay, String name) {
    String key = Run.STATE + name;
    for (Trace trace : overlay.traces()) {
      Curve curve = trace.run().curves().get(key);
      if (curve != null) {
        Function<String, Doubles> edge =
            side -> curve.time().map(trace.run().curves().getOrDefault(key + side, curve)::at);
        overlay.add(
            Series.of(
                overlay.main(
                    trace,
                    trace.run().curves().containsKey(Run.DOSES)
                        ? "Model; peaks after doses may be missed"
                        : "Model"),
                overlay.line(trace),
                trace.hue(),
                curve.time(),
                curve.values()));
        overlay.add(
            Series.band(
                    overlay.extra(trace, "95% band"),
                    trace.hue(),
                    curve.time(),
                    new Band(edge.apply(".lower"), edge.apply(".upper")))
                .listedIf(overlay.single()));
      }
    }
    Label label = RunText.label(overlay.traces().get(0).run(), key);
    double[] values =
        overlay.series().stream()
            .filter(one -> one.mark() != Series.Mark.BAND)
            .flatMapToDouble(one -> one.y().stream())
            .filter(value -> value != 0)
            .toArray();
    // A state that starts from zero would otherwise force a linear axis.
    boolean logarithmic =
        Plot.scale(label, Scale.Kind.AUTO).including(Arrays.stream(values)).isLogarithmic();
    Panel panel =
        Panel.of(
            "",
            Scale.TIME,
            Plot.scale(label, logarithmic ? Scale.Kind.LOG : Scale.Kind.LINEAR),
            overlay.series());
    return logarithmic ? Plot.above(panel, 1e-9 * panel.y().max()) : panel;
  }
}
