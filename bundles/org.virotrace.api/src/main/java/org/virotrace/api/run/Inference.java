package org.virotrace.api.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;

/**
 * What the data say, and how surely.
 *
 * @param noise each observable's standard deviation in log10
 * @param bands for {@link Run#CONTROL} and each observable, without measurement noise; and for
 *     {@link Run#RELATIVE_CONTROL} if the control is fitted in its logarithm
 * @param smoothness the standard deviation of the control's first increments, on the fitted scale,
 *     per root day
 * @param logEvidence the log marginal likelihood of the samples; larger is better, and models can
 *     be compared by it on the same samples
 * @param starts the objective that each start reached, best first
 * @param crossValidation when the setting {@code cross-validate} asks for it
 * @param profile when the setting {@code profile} names a parameter
 * @param courseWidth the factor on the spreads of the course prior, if the fit had one
 */
public record Inference(
    Map<String, Double> noise,
    Map<String, Band> bands,
    List<FittedParameter> parameters,
    double smoothness,
    double logEvidence,
    Doubles starts,
    @Nullable CrossValidation crossValidation,
    @Nullable Profile profile,
    @Nullable Double courseWidth) {
  public Inference {
    noise = Ordered.copyOf(noise);
    bands = Ordered.copyOf(bands);
    parameters = List.copyOf(parameters);
  }

  /**
   * The inference of a fit without a course prior.
   *
   * @deprecated it drops {@code courseWidth}; use {@link #copy()}, or the full constructor
   */
  @Deprecated(since = "1.1")
  public Inference(
      Map<String, Double> noise,
      Map<String, Band> bands,
      List<FittedParameter> parameters,
      double smoothness,
      double logEvidence,
      Doubles starts,
      @Nullable CrossValidation crossValidation,
      @Nullable Profile profile) {
    this(noise, bands, parameters, smoothness, logEvidence, starts, crossValidation, profile, null);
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
          from.profile,
          from.courseWidth);
    }
  }
}
