package org.virotrace.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.virotrace.api.Doubles;

/** Gathers the series of one panel, and names and colours them for one trace or for several. */
final class Sketch {
  private final List<Trace> traces;
  private final List<Series> series = new ArrayList<>();

  Sketch(List<Trace> traces) {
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

  /** For a further series of a trace. */
  String extra(Trace trace, String role) {
    return single() ? role : trace.flagged() + ": " + role;
  }

  /** Whether all traces have the same of something, which is then drawn once, in a neutral hue. */
  <T> boolean shared(Function<Trace, T> part) {
    return traces.stream().map(part).distinct().count() == 1;
  }

  /**
   * One of a few quantities that share a panel. They differ by colour for a single trace, and by
   * dashes when colour tells the traces apart.
   */
  void addQuantity(Trace trace, int index, String role, Doubles x, Doubles y) {
    List<Series.Mark> marks =
        List.of(Series.Mark.JOINED_POINTS, Series.Mark.DASHED, Series.Mark.DOTTED);
    boolean dot = single() || x.size() == 1;
    Series.Mark mark = dot ? Series.Mark.JOINED_POINTS : marks.get(index % marks.size());
    add(Series.of(extra(trace, role), mark, single() ? Hue.of(index) : trace.hue(), x, y));
  }
}
