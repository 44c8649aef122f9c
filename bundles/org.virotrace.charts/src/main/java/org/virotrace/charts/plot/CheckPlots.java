package org.virotrace.charts.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.api.population.GroupCurve;
import org.virotrace.api.population.GroupSummary;
import org.virotrace.api.population.Population;
import org.virotrace.api.population.Ribbon;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Series.Mark;
import org.virotrace.results.RunDays;
import org.virotrace.results.RunQueries;

/** Sets the samples of some patients against a population and against their own fits under it. */
public final class CheckPlots {
  /** Of one panel. More would only hide one another, and swell the report. */
  private static final int MOST_POINTS = 1500;

  private static final int MOST_BINS = 12;

  /** Fewer samples have no 5th percentile to speak of. */
  private static final int IN_A_BIN = 20;

  /** Through fewer, a line cuts across the peak. */
  private static final int LEAST_BINS = 5;

  /** The 95th percentile of the standard normal distribution. */
  private static final double Z90 = 1.6448536269514722;

  /**
   * One sample.
   *
   * @param time since its patient's start
   * @param usual the median of the patient's group at that time, and {@code spread} its standard
   *     deviation in log10
   */
  private record Point(
      double time,
      Sample sample,
      int group,
      double fitted,
      double noise,
      double usual,
      double spread) {
    double miss(double predicted) {
      return Math.log10(sample.value() / predicted);
    }
  }

  private final Population population;
  private final List<Run> runs;

  /** The runs are under the population, one for each patient. */
  public CheckPlots(Population population, List<Run> runs) {
    this.population = population;
    this.runs = runs;
  }

  private List<GroupCurve> curves() {
    return population.groups().get(0).curves();
  }

  /** Those within the population's days, of patients in one of its groups. */
  private List<Point> points(int curve) {
    List<String> names = population.groups().stream().map(GroupSummary::name).toList();
    String observable = curves().get(curve).name();
    List<Point> points = new ArrayList<>();
    for (Run run : runs) {
      int group = names.size() == 1 ? 0 : names.indexOf(run.group().orElse(""));
      Double noise =
          RunQueries.inference(run).map(Inference::noise).orElse(Map.of()).get(observable);
      if (group < 0 || noise == null) {
        continue;
      }
      Ribbon range = population.groups().get(group).curves().get(curve).range();
      Curve median = new Curve(range.time(), range.values().map(Math::log10));
      Curve upper = new Curve(range.time(), range.upper().map(Math::log10));
      for (FittedSample one : run.samples()) {
        double time = one.sample().time() - RunDays.start(run);
        if (one.used()
            && one.sample().observable().equals(observable)
            && time >= 0
            && time <= range.time().last()) {
          points.add(
              new Point(
                  time,
                  one.sample(),
                  group,
                  one.fitted(),
                  noise,
                  Math.pow(10, median.at(time)),
                  (upper.at(time) - median.at(time)) / Z90));
        }
      }
    }
    return points;
  }

  /** The visual predictive check: a panel for each observable and group that has samples. */
  public List<Panel> predictive() {
    List<Panel> panels = new ArrayList<>();
    for (int curve = 1; curve < curves().size(); curve++) {
      Map<Integer, List<Point>> groups =
          points(curve).stream()
              .collect(Collectors.groupingBy(Point::group, TreeMap::new, Collectors.toList()));
      List<Panel> own = new ArrayList<>();
      for (Map.Entry<Integer, List<Point>> group : groups.entrySet()) {
        own.add(predictive(curve, group.getKey(), group.getValue()));
      }
      // The groups are to be compared, so they share their axis.
      own.stream()
          .map(Panel::y)
          .reduce(Scale::including)
          .ifPresent(y -> own.forEach(panel -> panels.add(panel.withScales(panel.x(), y))));
    }
    return panels;
  }

  private Panel predictive(int curve, int index, List<Point> points) {
    GroupSummary group = population.groups().get(index);
    List<Series> series =
        new ArrayList<>(
            GroupPlots.ribbon(
                "Predicted median", Hue.of(index), group.curves().get(curve).range()));
    List<Point> measured = measured(points);
    long within =
        measured.stream().filter(one -> Math.abs(one.miss(one.usual)) <= Z90 * one.spread).count();
    series.add(
        Series.key(
            "90% range"
                + (measured.isEmpty()
                    ? ""
                    : ", with "
                        + Math.round(100.0 * within / measured.size())
                        + "% of "
                        + measured.size()
                        + " samples"),
            Mark.BAND,
            Hue.of(index)));
    series.addAll(scatter(points, Point::time, one -> one.sample.value()));
    series.addAll(binned("Observed", points, one -> one.sample.value(), true));
    Label label = GroupPlots.label(curves().get(curve));
    return Plot.fromTheRise(
        Panel.of(
            (group.name().isEmpty() ? "" : group.name() + ": ") + Plot.heading(label),
            GroupPlots.time(population),
            Plot.scale(label, Scale.Kind.AUTO),
            series),
        curve == 1);
  }

  /**
   * For each observable that has samples, they against the population's medians and against the
   * fits.
   */
  public List<Panel> predicted() {
    return pairs(
        (label, points) ->
            List.of(
                predicted(label, "population", points, Point::usual),
                predicted(label, "own fit", points, Point::fitted)));
  }

  /** The same for the residuals over time, each in its standard deviations. */
  public List<Panel> residuals() {
    return pairs(
        (label, points) ->
            List.of(
                residuals(
                    label, "population", measured(points), one -> one.miss(one.usual) / one.spread),
                residuals(
                    label, "own fit", measured(points), one -> one.miss(one.fitted) / one.noise)));
  }

  private List<Panel> pairs(BiFunction<Label, List<Point>, List<Panel>> pair) {
    List<Panel> panels = new ArrayList<>();
    for (int curve = 1; curve < curves().size(); curve++) {
      List<Point> points = points(curve);
      if (!measured(points).isEmpty()) {
        panels.addAll(pair.apply(GroupPlots.label(curves().get(curve)), points));
      }
    }
    return panels;
  }

  private static Panel predicted(
      Label label, String source, List<Point> points, ToDoubleFunction<Point> predicted) {
    Scale values =
        Plot.scale(label, Scale.Kind.LOG)
            .including(
                measured(points).stream()
                    .flatMapToDouble(
                        one -> DoubleStream.of(one.sample.value(), predicted.applyAsDouble(one))))
            .including(points.stream().mapToDouble(one -> one.sample.value()));
    // A prediction far beyond a limit agrees with it, and is drawn at the edge.
    List<Series> series =
        new ArrayList<>(
            scatter(
                points,
                one -> Math.max(values.min(), Math.min(values.max(), predicted.applyAsDouble(one))),
                one -> one.sample.value()));
    Doubles ends = Doubles.of(values.min(), values.max());
    series.add(Series.of("Equal", Mark.DASHED, Hue.INK, ends, ends));
    return Panel.of(
        label.name() + ": observed against " + source,
        Scale.of("Predicted " + values.label(), Scale.Kind.LOG),
        Scale.of("Observed " + values.label(), Scale.Kind.LOG),
        series);
  }

  private Panel residuals(
      Label label, String source, List<Point> points, ToDoubleFunction<Point> residual) {
    List<Series> series = new ArrayList<>(scatter(points, Point::time, residual));
    series.addAll(binned("Running", points, residual, false));
    Doubles days = curves().get(0).range().time();
    for (int level = -2; level <= 2; level += 2) {
      series.add(Series.level("Level " + level, Mark.DOTTED, Hue.INK, days, level).listedIf(false));
    }
    return Panel.of(
        label.name() + ": residuals from " + source,
        GroupPlots.time(population),
        Scale.of("Standard deviations", Scale.Kind.LINEAR),
        series);
  }

  private static List<Point> measured(List<Point> points) {
    return points.stream().filter(one -> !one.sample.censored()).toList();
  }

  private static List<Series> scatter(
      List<Point> points, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    List<Point> shown = new ArrayList<>(points);
    String name = "Samples";
    if (points.size() > MOST_POINTS) {
      Collections.shuffle(shown, new Random(0));
      shown = shown.subList(0, MOST_POINTS);
      name = MOST_POINTS + " samples at random";
    }
    return List.of(
        marked(name, Mark.SMALL_POINTS, shown, Censoring.NONE, x, y),
        marked("Below limit", Mark.BELOW, shown, Censoring.BELOW, x, y),
        marked("Above limit", Mark.ABOVE, shown, Censoring.ABOVE, x, y));
  }

  private static Series marked(
      String name,
      Mark mark,
      List<Point> points,
      Censoring kind,
      ToDoubleFunction<Point> x,
      ToDoubleFunction<Point> y) {
    List<Point> own = points.stream().filter(one -> one.sample.censoring() == kind).toList();
    return Series.of(
        name,
        mark,
        Hue.MUTED,
        Doubles.of(own.stream().mapToDouble(x).toArray()),
        Doubles.of(own.stream().mapToDouble(y).toArray()));
  }

  /**
   * The median in bins of equal counts, and the percentiles if asked; a censored sample counts at
   * its limit.
   */
  private static List<Series> binned(
      String name, List<Point> points, ToDoubleFunction<Point> value, boolean withRange) {
    List<Point> sorted = points.stream().sorted(Comparator.comparingDouble(Point::time)).toList();
    int count = Math.min(MOST_BINS, sorted.size() / IN_A_BIN);
    if (count < (withRange ? LEAST_BINS : 2)) {
      return List.of();
    }
    List<List<Point>> bins =
        IntStream.range(0, count)
            .mapToObj(
                i -> sorted.subList(i * sorted.size() / count, (i + 1) * sorted.size() / count))
            .toList();
    Doubles times = percentiles(bins, Point::time, 50);
    Series median =
        Series.of(
            name + " median", Mark.JOINED_POINTS, Hue.INK, times, percentiles(bins, value, 50));
    return withRange
        ? List.of(
            median,
            Series.of(
                name + " 5% and 95%", Mark.DASHED, Hue.INK, times, percentiles(bins, value, 5)),
            Series.of(name + " 95%", Mark.DASHED, Hue.INK, times, percentiles(bins, value, 95))
                .listedIf(false))
        : List.of(median);
  }

  private static Doubles percentiles(
      List<List<Point>> bins, ToDoubleFunction<Point> value, int percent) {
    return Doubles.generate(
        bins.size(),
        i ->
            RunQueries.quantile(
                bins.get(i).stream().mapToDouble(value).toArray(), percent / 100.0));
  }
}
