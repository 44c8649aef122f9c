package org.virotrace.charts.plot;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.charts.panel.Hue;
import org.virotrace.charts.panel.Panel;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.panel.Series;
import org.virotrace.charts.panel.Series.Mark;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/** Every patient's control, and their median. */
public final class CohortPlot {
  private static final int TIMES = 400;

  /** For all curves together. With more, a large cohort's figure takes longer than its fits. */
  private static final int MOST_POINTS = 30_000;

  private static final int LEAST_POINTS = 30;

  private CohortPlot() {}

  public static Panel of(String title, List<Run> runs) {
    List<Series> series = new ArrayList<>();
    List<Steps> converged = new ArrayList<>();
    List<Series> others = new ArrayList<>();
    for (Run run : runs) {
      Steps steps = run.control();
      String name = RunText.flagged(RunText.subject(run), run);
      if (run.status() == Status.CONVERGED) {
        converged.add(steps);
        series.add(curve(name, Mark.FAINT, Hue.of(0), steps, runs.size()));
      } else {
        others.add(curve(name, Mark.DOTTED, Hue.of(1), steps, runs.size()));
      }
    }
    series.addAll(others);
    if (!converged.isEmpty()) {
      series.add(Series.key(RunText.count(converged.size(), "patient"), Mark.FAINT, Hue.of(0)));
      series.add(median(converged));
    }
    if (!others.isEmpty()) {
      series.add(
          Series.key(
              others.size() + " not converged, left out of the median", Mark.DOTTED, Hue.of(1)));
    }
    Label label = RunText.label(runs.get(0), Run.CONTROL);
    return Panel.of(title, Scale.TIME, Plot.scale(label, Scale.Kind.AUTO), series);
  }

  /**
   * The steps, or in a large cohort a line through their values at times that are closer early on.
   */
  private static Series curve(String name, Mark mark, Hue hue, Steps steps, int patients) {
    int points = Math.max(LEAST_POINTS, MOST_POINTS / patients);
    if (steps.cells() <= points) {
      return Series.steps(name, mark, hue, steps.mesh(), steps.values()).listedIf(false);
    }
    double first = steps.mesh().get(0);
    double span = steps.mesh().last() - first;

    Doubles time = Doubles.generate(points, i -> first + span * Math.pow(i / (points - 1.0), 2));
    return Series.of(name, mark, hue, time, time.map(steps::at)).listedIf(false);
  }

  /** Over those who were followed at each time, while they are at least half of all. */
  private static Series median(List<Steps> controls) {
    double first = controls.stream().mapToDouble(steps -> steps.mesh().get(0)).min().orElseThrow();
    double last = controls.stream().mapToDouble(steps -> steps.mesh().last()).max().orElseThrow();
    Doubles mesh =
        Doubles.generate(
            TIMES + 1, i -> first + (last - first) * Math.pow((double) i / TIMES, 1.5));
    Doubles medians =
        Doubles.generate(
            TIMES,
            i -> {
              double time = (mesh.get(i) + mesh.get(i + 1)) / 2;
              double[] values =
                  controls.stream()
                      .filter(steps -> steps.mesh().get(0) <= time && time <= steps.mesh().last())
                      .mapToDouble(steps -> steps.at(time))
                      .toArray();
              return 2 * values.length < controls.size() ? Double.NaN : RunQueries.median(values);
            });
    return Series.steps("Median of those followed", Mark.BOLD, Hue.INK, mesh, medians);
  }
}
