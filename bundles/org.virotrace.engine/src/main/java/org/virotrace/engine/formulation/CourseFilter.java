package org.virotrace.engine.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.virotrace.api.data.Censoring;

/**
 * Kalman's filter for a {@link CourseLaw}: what it expects of y, given the values so far. It turns
 * the law into independent terms, one for each time, which is the form that the sweep needs.
 */
public final class CourseFilter {
  private final CourseLaw law;
  private final double squaredWidth;
  private final double[] state;
  private final double[][] covariance;

  /** The covariance of the state with y at the present time. */
  private final double[] cross;

  private double[] loadings;
  private double time;
  private double variance;

  /** The width multiplies all of the law's standard deviations. */
  public CourseFilter(CourseLaw law, double width) {
    this.law = law;
    squaredWidth = width * width;
    time = law.begin();
    loadings = law.loadings(time);
    state = new double[loadings.length];
    cross = new double[state.length];
    covariance = new double[state.length][state.length];
    for (int i = 0; i < state.length; i++) {
      covariance[i][i] = squaredWidth * law.firstVariance();
    }
  }

  /**
   * The law up to the end, as terms on the first observable.
   *
   * @param anchor a time from which whole days are counted. Nodes that are days apart are put on
   *     those, where the solve stops anyway.
   */
  public static List<Term> terms(CourseLaw law, double width, double end, double anchor) {
    List<Term> terms = new ArrayList<>();
    CourseFilter filter = new CourseFilter(law, width);
    for (double time = law.firstNode(); time < end + 1e-9; ) {
      double step = law.spacing(time);
      // The last node lies at the end, and at least a step after the one before.
      boolean last = time + step > end;
      double whole = anchor + Math.ceil(Timeline.snap(time - anchor));
      double at = Math.min(end, Timeline.snap(last ? end : step >= 1 ? whole : time));
      double decay = law.decay(filter.time, at);
      filter.moveTo(at);
      double weight = 1 / filter.variance;
      double[] gains = Arrays.stream(filter.cross).map(value -> value * weight).toArray();
      terms.add(
          new Term(
              at,
              0,
              law.mean(at),
              weight,
              Censoring.NONE,
              0,
              false,
              new CourseNode(decay, filter.loadings, gains)));
      filter.learn(0, weight);
      time = at == end ? Double.POSITIVE_INFINITY : Math.min(end, time + step);
    }
    return terms;
  }

  /** The standard deviation of y at a time that is not before the last, given the values so far. */
  public double spreadAt(double later) {
    moveTo(later);
    return Math.sqrt(variance);
  }

  /**
   * Takes in a sample that is not before the last, and returns the log of its likelihood. After a
   * censored one, the state is the Gaussian with the right mean and variance.
   */
  public double observe(double when, double log10, Censoring censoring, double noise) {
    moveTo(when);
    double expected = law.mean(when);
    for (int i = 0; i < state.length; i++) {
      expected += loadings[i] * state[i];
    }
    Term term = Term.measured(when, 0, log10, 1 / (variance + noise * noise), censoring, 0);
    learn(term.slope(expected), term.curvature(expected));
    return -term.loss(expected) - term.normalisation();
  }

  private void moveTo(double later) {
    int last = state.length - 1;
    double decay = law.decay(time, later);
    state[last] *= decay;
    for (int i = 0; i <= last; i++) {
      covariance[i][last] *= decay;
      covariance[last][i] *= decay;
    }
    covariance[last][last] += squaredWidth * law.innovation(time, later);
    time = later;
    loadings = law.loadings(later);
    variance = 0;
    for (int i = 0; i <= last; i++) {
      cross[i] = 0;
      for (int j = 0; j <= last; j++) {
        cross[i] += covariance[i][j] * loadings[j];
      }
      variance += loadings[i] * cross[i];
    }
  }

  /** From the two derivatives of minus the log likelihood by the expected y. */
  private void learn(double slope, double curvature) {
    for (int i = 0; i < state.length; i++) {
      state[i] -= slope * cross[i];
      for (int j = 0; j < state.length; j++) {
        covariance[i][j] -= curvature * cross[i] * cross[j];
      }
    }
  }
}
