package org.virotrace.engine.patient;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.RunException;
import org.virotrace.engine.posterior.Posterior;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.problem.WorkCounter;
import org.virotrace.engine.setup.PatientPreset;
import org.virotrace.engine.setup.Study;

/**
 * Looks for one sample of the main observable that the others cannot account for. The control is
 * free enough to follow such a sample, so its residual only raises the suspicion: the test is a new
 * fit without it.
 */
final class OddSample {
  /** A residual over this many of its own standard deviations is worth that fit. */
  private static final double SUSPECT = 2.2;

  /** An odd sample makes its neighbour look odd too, so the two worst are tried. */
  private static final int SUSPECTS = 2;

  /** In standard deviations of the prediction. */
  private static final double ODD = 3;

  private record Scored(Sample sample, double score) {}

  private record Tested(Sample sample, Prediction prediction) {
    double size() {
      return beyond(sample, prediction.surprise(sample));
    }
  }

  private OddSample() {}

  static Optional<Notice> find(
      Study study, Solution solution, Posterior posterior, WorkCounter counter) {
    List<Sample> all = study.data().used(0);
    if (all.stream().filter(one -> !one.censored()).mapToDouble(Sample::time).distinct().count()
        < 4) {
      return Optional.empty();
    }
    return IntStream.range(0, all.size())
        .filter(i -> sticksOut(all, i))
        .mapToObj(all::get)
        .map(sample -> new Scored(sample, standardised(study, solution, posterior, sample)))
        .filter(one -> one.score > SUSPECT || one.sample.censored() && one.score > -SUSPECT)
        .sorted(Comparator.comparingDouble(one -> -one.score))
        .limit(SUSPECTS)
        .flatMap(one -> tested(study, one.sample, counter).stream())
        .max(Comparator.comparingDouble(Tested::size))
        .filter(one -> one.size() > ODD)
        .map(OddSample::notice);
  }

  /** A value between its neighbours is part of a trend, and a low first one may just be early. */
  private static boolean sticksOut(List<Sample> samples, int index) {
    double value = samples.get(index).value();
    double before = index == 0 ? 0 : samples.get(index - 1).value();
    boolean last = index == samples.size() - 1;
    return !(samples.get(index).censored() && (index == 0 || value == before))
        && (last || (value - before) * (value - samples.get(index + 1).value()) > 0);
  }

  private static double standardised(
      Study study, Solution solution, Posterior posterior, Sample sample) {
    double time = Math.max(0, study.formulation().timeline().relative(sample.time()));
    double noise = study.configuration().mainNoise();
    double fitted = posterior.observedSpread(0, time);
    double variance = Math.max(noise * noise - fitted * fitted, 1e-4 * noise * noise);
    return beyond(
        sample, Math.log10(sample.value() / solution.observedAt(time)[0]) / Math.sqrt(variance));
  }

  /**
   * How far a sample is from what was expected; a censored one only on the side that it excludes.
   */
  private static double beyond(Sample sample, double excess) {
    return switch (sample.censoring()) {
      case NONE -> Math.abs(excess);
      case BELOW -> -excess;
      case ABOVE -> excess;
    };
  }

  private static Optional<Tested> tested(Study study, Sample sample, WorkCounter counter) {
    Study rest = PatientPreset.without(study, sample.time(), sample::equals);
    try {
      Calibrator.Fit fit = new Calibrator(rest, counter, solution -> {}).roughly();
      return fit.converged()
          ? Optional.of(new Tested(sample, Prediction.of(rest, fit.solution(), sample.time())))
          : Optional.empty();
    } catch (RunException unsolved) {
      // Without a fit to the others there is nothing to hold against the sample.
      return Optional.empty();
    }
  }

  private static Notice notice(Tested odd) {
    Interval expected = odd.prediction.interval();
    return Notice.warning(
        "The sample of "
            + odd.sample.observable()
            + " on day "
            + Numbers.rounded(odd.sample.time(), 8)
            + " is odd: it is "
            + (odd.sample.censored()
                ? odd.sample.censoring().name().toLowerCase(Locale.ROOT) + " "
                : "")
            + Numbers.rounded(odd.sample.value(), 3)
            + ", but the other samples expect "
            + Numbers.rounded(expected.lower(), 2)
            + " to "
            + Numbers.rounded(expected.upper(), 2)
            + ". It is still in the fit; check that value.");
  }
}
