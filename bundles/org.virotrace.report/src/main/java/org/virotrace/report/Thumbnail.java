package org.virotrace.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunDays;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/**
 * A small plot of the main observable against its samples. It is plain SVG, since a thousand charts
 * would take longer to draw than their patients take to fit.
 */
final class Thumbnail {
  private static final int LEFT = 26;
  private static final int RIGHT = 216;
  private static final int TOP = 16;
  private static final int BOTTOM = 112;

  private final double first;
  private final double last;
  private final int lowest;
  private final int highest;

  private Thumbnail(Doubles time, List<Sample> samples) {
    DoubleSummaryStatistics logs =
        samples.stream().mapToDouble(s -> Math.log10(s.value())).summaryStatistics();
    first = samples.stream().mapToDouble(Sample::time).reduce(time.get(0), Math::min);
    last = Math.max(time.last(), Math.nextUp(first));
    lowest = logs.getCount() == 0 ? 0 : (int) Math.floor(logs.getMin() - 0.1);
    highest = logs.getCount() == 0 ? 1 : (int) Math.ceil(logs.getMax() + 0.3);
  }

  static void write(Html page, Run run) {
    String name = RunQueries.observables(run).get(0);
    List<Sample> samples =
        RunQueries.usedSamples(run).stream().filter(s -> s.observable().equals(name)).toList();
    Doubles time = run.trajectory().time();
    Thumbnail plot = new Thumbnail(time, samples);
    Label label = RunText.label(run, name);
    page.raw("<svg viewBox=\"0 0 222 126\" role=\"img\" aria-label=\"Fit\"><text x=\"0\" y=\"9\">");
    page.text("log10 " + RunText.withUnit(label.name(), label.unit())).raw("</text>");
    if (RunDays.forecasts(run)) {
      long from = Math.round(plot.x(RunDays.followedUntil(run)));
      page.raw(
          path("forecast", "M" + from + " " + TOP + "H" + RIGHT + "V" + BOTTOM + "H" + from + "z"));
    }
    plot.axes(page);
    StringBuilder line = new StringBuilder();
    Doubles values = run.trajectory().get(name);
    // The rise from infection to the plot's floor would look like a level stretch along it.
    int entry = 0;
    while (entry + 1 < time.size() && Math.log10(values.get(entry + 1)) < plot.lowest) {
      entry++;
    }
    for (int i = entry; i < time.size(); i++) {
      line.append(i == entry ? 'M' : 'L').append(plot.point(time.get(i), values.get(i)));
    }
    StringBuilder dots = new StringBuilder();
    StringBuilder limits = new StringBuilder();
    for (Sample sample : samples) {
      String move = "M" + plot.point(sample.time(), sample.value());
      switch (sample.censoring()) {
        case BELOW -> limits.append(move).append("m-3 -2h6l-3 5z");
        case ABOVE -> limits.append(move).append("m-3 2h6l-3 -5z");
        default -> dots.append(move).append("h0");
      }
    }
    page.raw(path("fit", line) + path("dots", dots) + path("limits", limits) + "</svg>");
  }

  private void axes(Html page) {
    StringBuilder rules = new StringBuilder();
    for (int decade = lowest; decade <= highest; decade += 1 + (highest - lowest) / 7) {
      long y = Math.round(y(decade));
      rules.append("M" + LEFT + " " + y + "H" + RIGHT);
      text(page, LEFT - 6, y + 3, "end", Integer.toString(decade));
    }
    text(page, LEFT, BOTTOM + 12, "start", "day " + RunText.number(first, 4));
    text(page, RIGHT, BOTTOM + 12, "end", RunText.number(last, 4));
    page.raw(path("rule", rules));
  }

  private static void text(Html page, long x, long y, String anchor, String text) {
    page.raw("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">");
    page.text(text).raw("</text>");
  }

  private static String path(String style, CharSequence data) {
    return data.isEmpty() ? "" : "<path class=\"" + style + "\" d=\"" + data + "\"/>";
  }

  /** A model that leaves the plot runs just outside its edge. */
  private String point(double time, double value) {

    double y = Math.max(TOP - 3, Math.min(BOTTOM + 3, y(Math.log10(Math.max(value, 0)))));
    return tenths(x(time)) + " " + tenths(y);
  }

  /** Of a positive coordinate. Double.toString is slow, and a large report has many. */
  private static String tenths(double value) {
    long all = Math.round(10 * value);
    return all / 10 + "." + all % 10;
  }

  private double x(double time) {
    return LEFT + (RIGHT - LEFT) * (time - first) / (last - first);
  }

  private double y(double log) {
    return BOTTOM - (BOTTOM - TOP) * (log - lowest) / (highest - lowest);
  }
}
