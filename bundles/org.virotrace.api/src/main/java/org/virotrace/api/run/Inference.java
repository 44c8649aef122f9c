package org.virotrace.api.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;

/**
 * What the data say, and how surely.
 *
 * @param noise each observable's standard deviation in log10
 * @param bands for {@link Run#CONTROL} and each observable, without measurement noise
 * @param smoothness the standard deviation of the control's first increments, on the fitted scale,
 *     per root day
 * @param logEvidence the log marginal likelihood of the samples; larger is better, and models can
 *     be compared by it on the same samples
 * @param starts the objective that each start reached, best first
 * @param crossValidation when the setting {@code cross-validate} asks for it
 * @param profile when the setting {@code profile} names a parameter
 */
public record Inference(
    Map<String, Double> noise,
    Map<String, Band> bands,
    List<FittedParameter> parameters,
    double smoothness,
    double logEvidence,
    Doubles starts,
    @Nullable CrossValidation crossValidation,
    @Nullable Profile profile) {
  public Inference {
    noise = Ordered.copyOf(noise);
    bands = Ordered.copyOf(bands);
    parameters = List.copyOf(parameters);
  }

  /** Begins a copy. Unlike a call of a constructor, it keeps components that are added later. */
  public Copy copy() {
    return new Copy(this);
  }

  /** A copy in the making, which differs from its original only where it is told to. */
  public static final class Copy {
    private final Inference from;
    private Map<String, Band> bands;

    private Copy(Inference from) {
      this.from = from;
      bands = from.bands;
    }

    public Copy bands(Map<String, Band> value) {
      bands = value;
      return this;
    }

    public Inference build() {
      return new Inference(
          from.noise,
          bands,
          from.parameters,
          from.smoothness,
          from.logEvidence,
          from.starts,
          from.crossValidation,
          from.profile);
    }
  }
}
