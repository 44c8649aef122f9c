package org.virotrace.engine.patient;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.virotrace.api.Numbers;
import org.virotrace.api.Settings;
import org.virotrace.api.run.Notice;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.posterior.Evidence;
import org.virotrace.engine.problem.Solution;
import org.virotrace.engine.setup.Options;
import org.virotrace.engine.setup.PatientPreset;

/** Chooses the smoothness from the data, on the model as linearised round a fit. */
final class Smoothness {
  /**
   * A dozen samples say little about smoothness, so the marginal likelihood is weighed with a
   * log-normal prior of this spread round the usual value.
   */
  private static final double SPREAD = 0.35;

  /** The search stays within this factor of the usual value. */
  private static final double RANGE = Math.log(20);

  /** A smaller change of the logarithm is not worth another fit. */
  private static final double RESOLUTION = 0.1;

  private static final double CENTRE = Math.log(PatientPreset.USUAL_SMOOTHNESS);

  private final boolean fixed;
  private final boolean byEvidence;
  private double chosen = CENTRE;
  private double logAveraging;

  Smoothness(Settings settings) {
    fixed = settings.unlessAuto(Options.SMOOTHNESS).isPresent();
    byEvidence = "evidence".equals(settings.text(Options.SMOOTHNESS_RULE));
  }

  /** A better prior than the solution's, if there is one. */
  Optional<ControlPrior.RandomWalk> improve(Solution solution) {
    if (fixed) {
      return Optional.empty();
    }
    ControlPrior.RandomWalk present = solution.problem().formulation().walk();
    Evidence evidence = new Evidence(solution);
    double now = Math.log(present.smoothness());
    chosen =
        byEvidence
            ? climb(
                x ->
                    evidence.logLikelihood(present.withSmoothness(Math.exp(x)))
                        - Math.pow((x - CENTRE) / SPREAD, 2) / 2,
                now)
            : root(x -> evidence.discrepancy(present.withSmoothness(Math.exp(x))) - 1);
    return Math.abs(chosen - now) < (byEvidence ? RESOLUTION : RESOLUTION / 5)
        ? Optional.empty()
        : Optional.of(present.withSmoothness(Math.exp(chosen)));
  }

  /** One Newton step by differences; the function is close to a parabola. */
  private double climb(DoubleUnaryOperator score, double from) {
    double h = 0.3;
    double below = score.applyAsDouble(from - h);
    double above = score.applyAsDouble(from + h);
    double bend =
        Math.max((2 * score.applyAsDouble(from) - below - above) / (h * h), 1 / (SPREAD * SPREAD));
    double slope = (above - below) / (2 * h);
    // Laplace's integral of the parabola, over that of the prior.
    logAveraging =
        slope * slope / (2 * bend)
            - Math.pow((from - CENTRE) / SPREAD, 2) / 2
            - Math.log(bend * SPREAD * SPREAD) / 2;
    double step = Math.max(-1, Math.min(1, slope / bend));
    return Math.max(CENTRE - RANGE, Math.min(CENTRE + RANGE, from + step));
  }

  /** Bisects a falling function; it ends at an end of the range if there is no root. */
  private static double root(DoubleUnaryOperator excess) {
    double low = CENTRE - RANGE;
    double high = CENTRE + RANGE;
    while (high - low > RESOLUTION / 10) {
      double middle = (low + high) / 2;
      if (excess.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The discrepancy principle promises a misfit, which only the final mesh can show. */
  boolean needsExactFit() {
    return !byEvidence;
  }

  /** What turns the marginal likelihood at the chosen value into its average over the prior. */
  double logAveraging() {
    return logAveraging;
  }

  List<Notice> notices() {
    if (Math.abs(chosen - CENTRE) < RANGE - RESOLUTION) {
      return List.of();
    }
    return List.of(
        Notice.warning(
            "The smoothness ended at the edge of its range, "
                + Numbers.rounded(Math.exp(chosen), 2)
                + ": the noise levels may be set too "
                + (chosen > CENTRE ? "low." : "high.")));
  }
}
