package org.virotrace.charts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.virotrace.api.Doubles;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Series;

/** Gathers the series of one panel, and names and colours them for one trace or for several. */
final class Overlay {
  private final List<Trace> traces;
  private final List<Series> series = new ArrayList<>();

  Overlay(List<Trace> traces) {
    this.traces = traces;
  }

  List<Trace> traces() {
    return traces;
  }

  List<Series> series() {
    return series;
  }

  boolean single() {
    return traces.size() == 1;
  }

  void add(Series one) {
    series.add(one);
  }

  /** For a trace's main series: what it is, or among several, whose it is. */
  String main(Trace trace, String role) {
    return single() ? role : trace.flagged();
  }

  /** Of two runs that agree, the first is drawn wider, so that the second does not hide it. */
  Series.Mark line(Trace trace) {
    return traces.size() == 2 && traces.get(0) == trace ? Series.Mark.BOLD : Series.Mark.LINE;
  }

  /** For a further series of a trace. */
  String extra(Trace trace, String role) {
    return single() ? role : trace.flagged() + ": " + role;
  }

  /** Whether all traces have the same of something, which is then drawn once, in a neutral hue. */
  <T> boolean shared(Function<Trace, T> part) {
    return traces.stream().map(part).distinct().count() == 1;
  }

  /**
   * One of a few quantities that share a panel. They differ by shape, and also by colour unless
   * that tells traces apart.
   */
  void addQuantity(Trace trace, int index, String role, Doubles x, Doubles y) {
    Series.Mark mark =
        List.of(Series.Mark.JOINED_POINTS, Series.Mark.JOINED_SQUARES, Series.Mark.JOINED_DIAMONDS)
            .get(index);
    Hue hue = single() ? Hue.of(index) : trace.hue();
    add(Series.of(extra(trace, role), mark, hue, x, y).listedIf(single()));
    if (!single()) {
      traces.forEach(each -> add(Series.key(each.flagged(), Series.Mark.LINE, each.hue())));
      add(Series.key(role, mark, Hue.MUTED));
    }
  }
}
