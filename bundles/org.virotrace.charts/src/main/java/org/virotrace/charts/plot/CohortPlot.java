package org.virotrace.charts.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Series.Mark;
import org.virotrace.results.RunDays;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/**
 * Every patient's control and first observable up to their last sample, and each group's median.
 * Models that start at infection are set side by side on the days since then, where nobody enters
 * later than another.
 */
public final class CohortPlot {
  private static final int TIMES = 400;

  /** The share of the days followed within which last visits count as one. */
  private static final double LAST_VISIT = 0.1;

  /** For all curves together. With more, a large cohort's figure takes longer than its fits. */
  private static final int MOST_POINTS = 30_000;

  private static final int LEAST_POINTS = 30;

  private static final Scale SINCE_INFECTION =
      Scale.of("Time since infection (days)", Scale.Kind.TIME);

  private final List<Run> runs;
  private final boolean aligned;
  private final List<String> groups;

  /** One run's curve on this plot's axis, without its forecast. */
  private record Followed(DrawnControl drawn, boolean inLogs) {
    double first() {
      return drawn.steps().mesh().get(0);
    }

    double last() {
      return drawn.steps().mesh().last();
    }

    double at(double time) {
      return inLogs ? Math.exp(drawn.at(time)) : drawn.at(time);
    }
  }

  /** The plot is aligned on infection only if {@link #canAlign} allows it. */
  public CohortPlot(List<Run> runs, boolean aligned) {
    this.runs = runs;
    this.aligned = aligned;
    groups = List.copyOf(RunQueries.byGroup(runs).keySet());
  }

  /** Whether all the runs of a figure, whose panels share their time axis, start at infection. */
  public static boolean canAlign(List<Run> all) {
    // A run that was broken off has no figures to tell where it started.
    List<Run> ended = all.stream().filter(RunQueries::ranToItsEnd).toList();
    return !ended.isEmpty() && ended.stream().allMatch(run -> RunDays.infection(run).isPresent());
  }

  /**
   * The control's panel and the first observable's.
   *
   * @param prefix of their titles
   * @param marked runs to draw boldly over the rest
   */
  public List<Panel> panels(String prefix, List<Run> marked) {
    return Stream.of(Run.CONTROL, RunQueries.observables(runs.get(0)).get(0))
        .map(key -> panel(prefix, key, marked))
        .toList();
  }

  private Panel panel(String prefix, String key, List<Run> marked) {
    List<Series> series = new ArrayList<>();
    List<Series> above = new ArrayList<>();
    boolean single = groups.size() == 1;
    for (String group : groups) {
      Hue hue = Hue.of(groups.indexOf(group));
      List<Followed> trusted = new ArrayList<>();
      for (Run run : runs) {
        if (run.trusted() && (single || group.equals(run.group().orElse("")))) {
          trusted.add(followed(run, key));
          series.add(curve(nameOf(run), Mark.FAINT, hue, trusted.get(trusted.size() - 1)));
        }
      }
      if (!trusted.isEmpty()) {
        String cut = runs.stream().anyMatch(RunDays::forecasts) ? ", without forecasts" : "";
        above.add(
            Series.key(
                (single ? "" : group + ": ") + RunText.count(trusted.size(), "patient") + cut,
                Mark.FAINT,
                hue));
        above.add(median(trusted, single ? Hue.INK : hue));
      }
    }
    Hue doubted = single ? Hue.of(1) : Hue.MUTED;
    runs.stream()
        .filter(run -> !run.trusted())
        .forEach(run -> series.add(curve(nameOf(run), Mark.DOTTED, doubted, followed(run, key))));
    series.addAll(above);
    if (!runs.stream().allMatch(Run::trusted)) {
      series.add(
          Series.key(RunText.flags(runs) + ", left out of the median", Mark.DOTTED, doubted));
    }
    for (int i = 0; i < marked.size(); i++) {
      series.add(
          curve(
                  nameOf(marked.get(i)),
                  Mark.BOLD,
                  Hue.of(groups.size() + i),
                  followed(marked.get(i), key))
              .listedIf(true));
    }
    Label label = RunText.label(runs.get(0), key);
    Panel panel =
        Panel.of(
            prefix + Plot.heading(label),
            aligned ? SINCE_INFECTION : Scale.TIME,
            Plot.scale(label, Scale.Kind.AUTO),
            series);
    if (Run.CONTROL.equals(key) || !panel.y().isLogarithmic()) {
      return panel;
    }
    return Plot.above(
        panel,
        runs.stream()
                .flatMap(run -> run.data().samplesOf(key).stream())
                .mapToDouble(Sample::value)
                .min()
                .orElse(0)
            / 3);
  }

  private static String nameOf(Run run) {
    return RunText.flagged(RunText.subject(run), run);
  }

  private Followed followed(Run run, String key) {
    DrawnControl drawn = DrawnControl.of(run.lastLevel());
    Doubles values = run.trajectory().series().get(key);
    if (values != null) {
      Doubles time = run.trajectory().time();
      Doubles logs = values.map(value -> Math.log(Math.max(Double.MIN_NORMAL, value)));
      drawn =
          new DrawnControl(
              new Steps(time, Doubles.generate(time.size() - 1, logs::get)), new Curve(time, logs));
    }
    return new Followed(
        drawn.cut(aligned ? RunDays.start(run) : 0, RunDays.followedUntil(run)), values != null);
  }

  /**
   * The curve, or in a large cohort a line through its values at times that are closer early on.
   */
  private Series curve(String name, Mark mark, Hue hue, Followed curve) {
    int points = Math.max(LEAST_POINTS, MOST_POINTS / runs.size());
    if (curve.drawn.steps().cells() <= points) {
      Doubles own = curve.drawn.steps().mesh();
      return (curve.inLogs
              ? Series.of(name, mark, hue, own, own.map(curve::at))
              : curve.drawn.series(name, mark, hue))
          .listedIf(false);
    }
    Doubles time =
        Doubles.generate(
            points,
            i -> curve.first() + (curve.last() - curve.first()) * Math.pow(i / (points - 1.0), 2));
    return Series.of(name, mark, hue, time, time.map(curve::at)).listedIf(false);
  }

  /** Over those who were followed at each time, while they are at least half of all. */
  private static Series median(List<Followed> curves, Hue hue) {
    double first = curves.stream().mapToDouble(Followed::first).min().orElseThrow();
    double last = curves.stream().mapToDouble(Followed::last).max().orElseThrow();
    Doubles mesh =
        Doubles.generate(
            TIMES + 1, i -> first + (last - first) * Math.pow((double) i / TIMES, 1.5));
    Doubles middles = Doubles.generate(TIMES, i -> (mesh.get(i) + mesh.get(i + 1)) / 2);
    double[] medians = new double[TIMES];
    // A last visit that all share is spread out by their days of infection. Who is left on those
    // days is chance, so the median ends where the first of them leaves.
    double[] ends = curves.stream().mapToDouble(Followed::last).sorted().toArray();
    double halfGone = ends[ends.length / 2];
    double end =
        Arrays.stream(ends)
            .filter(day -> halfGone - day <= LAST_VISIT * (halfGone - first))
            .findFirst()
            .orElse(halfGone);
    IntSummaryStatistics behind = new IntSummaryStatistics();
    for (int i = 0; i < TIMES; i++) {
      double time = middles.get(i);
      double[] values =
          curves.stream()
              .filter(one -> one.first() <= time && time <= one.last())
              .mapToDouble(one -> one.at(time))
              .toArray();
      medians[i] = Double.NaN;
      if (time <= end && 2 * values.length >= curves.size()) {
        medians[i] = RunQueries.median(values);
        behind.accept(values.length);
      }
    }
    String name =
        behind.getCount() == 0
            ? "No median: too few were followed at once"
            : "Median of "
                + (behind.getMin() < behind.getMax() ? behind.getMin() + " to " : "")
                + behind.getMax()
                + " followed";
    return curves.stream().anyMatch(one -> one.drawn.isLinear())
        ? Series.of(name, Mark.BOLD, hue, middles, Doubles.of(medians))
        : Series.steps(name, Mark.BOLD, hue, mesh, Doubles.of(medians));
  }
}
