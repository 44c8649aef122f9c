package org.virotrace.results;

import java.util.Optional;
import org.virotrace.api.Setting;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Run;

/** The days that divide a run: its infection, and the beginning of its forecast. */
public final class RunDays {
  private static final String INFECTION_DAY = "infection_day";
  private static final String UNTIL = "until";

  private RunDays() {}

  public static double start(Run run) {
    return run.control().mesh().get(0);
  }

  /** The day of infection, if the model starts on it. */
  public static Optional<Estimate> infection(Run run) {
    return run.summary().stream()
        .filter(figure -> INFECTION_DAY.equals(figure.name()) && figure.value() == start(run))
        .findFirst();
  }

  /** The day of the last sample if a forecast follows it, and otherwise the run's last day. */
  public static double followedUntil(Run run) {
    double end = run.control().mesh().last();
    return Setting.AUTO.equals(run.settings().getOrDefault(UNTIL, Setting.AUTO))
        ? end
        : RunQueries.usedSamples(run).stream().mapToDouble(Sample::time).max().orElse(end);
  }

  public static boolean forecasts(Run run) {
    return followedUntil(run) < run.control().mesh().last();
  }

  /** Whether the sample precedes the model's start, so that the value beside it is no solution. */
  public static boolean isExtrapolated(Run run, Sample sample) {
    return sample.time() < start(run);
  }
}
