package org.virotrace.charts.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Series;

/** Measurements as series. */
final class SampleSeries {
  private SampleSeries() {}

  /** Dots for values, and triangles that point the way for limits. */
  static List<Series> points(String prefix, Hue hue, List<Sample> samples) {
    return List.of(
        of(prefix + "Samples", Series.Mark.POINTS, hue, only(samples, Censoring.NONE)),
        of(prefix + "Below limit", Series.Mark.BELOW, hue, only(samples, Censoring.BELOW)),
        of(prefix + "Above limit", Series.Mark.ABOVE, hue, only(samples, Censoring.ABOVE)));
  }

  /**
   * Another series of the patient, on the days of the run. A limit is no value to draw a line
   * through.
   */
  static Series beside(Trace trace) {
    Doubles days = trace.run().control().mesh();
    List<Sample> within =
        trace.beside().stream()
            .filter(one -> one.time() >= days.get(0) && one.time() <= days.last())
            .toList();
    List<Sample> measured = only(within, Censoring.NONE);
    int limits = within.size() - measured.size();
    return of(
        trace.beside().get(0).observable()
            + (limits == 0 ? "" : " (without " + limits + " at zero or a limit)"),
        Series.Mark.BESIDE,
        Hue.INK,
        measured);
  }

  /** Straight lines from visit to visit, through the geometric mean of replicates. */
  static Series interpolated(String name, Hue hue, List<Sample> samples) {
    Map<Double, DoubleSummaryStatistics> visits = new TreeMap<>();
    for (Sample sample : samples) {
      visits
          .computeIfAbsent(sample.time(), t -> new DoubleSummaryStatistics())
          .accept(Math.log(sample.value()));
    }
    return Series.of(
        name,
        Series.Mark.DASHED,
        hue,
        Doubles.of(visits.keySet().stream().mapToDouble(Double::doubleValue).toArray()),
        Doubles.of(visits.values().stream().mapToDouble(v -> Math.exp(v.getAverage())).toArray()));
  }

  static Series of(String name, Series.Mark mark, Hue hue, List<Sample> samples) {
    return Series.of(
        name,
        mark,
        hue,
        Doubles.generate(samples.size(), i -> samples.get(i).time()),
        Doubles.generate(samples.size(), i -> samples.get(i).value()));
  }

  private static List<Sample> only(List<Sample> samples, Censoring censoring) {
    return samples.stream().filter(sample -> sample.censoring() == censoring).toList();
  }
}
