package org.virotrace.engine.setup;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Infection;

/**
 * Lets the equations choose the day of infection for a patient far from the usual course. A widened
 * course prior would accept a rise that starts slowly and speeds up, which the model can follow
 * only by a false dip in the control. So whole fits are compared, mostly at later days.
 */
public final class Retiming {
  /** A course prior that had to be this much wider is a poor judge of the timing. */
  private static final double UNUSUAL_WIDTH = 1.3;

  private Retiming() {}

  /**
   * The study at its most probable delay; itself if its delay is known, or well judged already.
   *
   * @param logLikelihood of a study's samples, given its start and course prior; minus infinity if
   *     it cannot be fitted
   */
  public static Study of(Study study, ToDoubleFunction<Study> logLikelihood) {
    Beginning first = Objects.requireNonNull(study.beginning());
    Infection infection = first.infection();
    if (infection == null
        || first.start().spread() == 0
        || infection.delaySpread() < Trials.FEW_STEP / 2
        || first.match().width() < UNUSUAL_WIDTH
        || study.formulation().iterationLimit() == 0) {
      return study;
    }
    Trials delays =
        Trials.delays(infection.delay(), infection.delaySpread()).round(first.match().delay());
    if (delays.size() < 2) {
      return study;
    }
    List<Study> studies =
        IntStream.range(0, delays.size())
            .mapToObj(i -> PatientPreset.retimed(study, delays.value(i)))
            .toList();
    Doubles fits =
        Doubles.generate(delays.size(), i -> logLikelihood.applyAsDouble(studies.get(i)));
    Doubles scores =
        Doubles.generate(
            delays.size(),
            i ->
                delays.logWeights().get(i)
                    + fits.get(i)
                    + Objects.requireNonNull(studies.get(i).beginning()).logAveraging());
    double total = Trials.logSum(scores);
    if (!Double.isFinite(total)) {
      return study;
    }
    int best =
        IntStream.range(0, delays.size())
            .reduce((a, b) -> scores.get(b) > scores.get(a) ? b : a)
            .orElseThrow();
    double[] chances = scores.map(score -> Math.exp(score - total)).toArray();
    Study chosen = studies.get(best);
    return chosen.with(
        Objects.requireNonNull(chosen.beginning())
            .timed(delays.interval(chances), total - fits.get(best)));
  }
}
