package org.virotrace.engine.formulation;

import java.util.List;
import org.virotrace.api.Curve;
import org.virotrace.api.model.UsualCourse;

/**
 * A Gaussian law for the log10 y of the first observable, with time in days after the start: y =
 * mean + loadings . f. All entries of f are constant but the last, which is a Markov process.
 */
public sealed interface CourseLaw {
  /** The time from which the law holds. */
  double begin();

  /** The first time at which a solution is held against the law. */
  double firstNode();

  /** The days from one such time to the next. */
  double spacing(double time);

  double mean(double time);

  double[] loadings(double time);

  /** The variance of each entry of f, before anything is known. */
  double firstVariance();

  /** The share of the last entry of f that is left at the later time. */
  double decay(double from, double to);

  /** The variance that it gains meanwhile. */
  double innovation(double from, double to);

  /** A model's own course, for a start at infection. */
  record Usual(UsualCourse course) implements CourseLaw {
    @Override
    public double begin() {
      return 0;
    }

    @Override
    public double firstNode() {
      return course.firstDay() / 4;
    }

    /** Close enough that the solution has no room to swing between two nodes. */
    @Override
    public double spacing(double time) {
      return Math.min(Math.max(time / 8, firstNode()), Math.max(1, course.firstDay()));
    }

    @Override
    public double mean(double time) {
      return course.log10().at(time);
    }

    @Override
    public double[] loadings(double time) {
      List<Curve> variations = course.variations();
      double[] loadings = new double[variations.size() + 1];
      for (int i = 0; i < variations.size(); i++) {
        loadings[i] = variations.get(i).at(time);
      }
      loadings[variations.size()] = course.scatter() * Math.min(1, time / course.firstDay());
      return loadings;
    }

    @Override
    public double firstVariance() {
      return 1;
    }

    @Override
    public double decay(double from, double to) {
      return from == to ? 1 : from / to;
    }

    @Override
    public double innovation(double from, double to) {
      return 1 - decay(from, to) * decay(from, to);
    }
  }

  /**
   * For a model without a course: once it has had time to settle, y is a random walk at any level,
   * whose steps shrink as one over the time since the onset. It wanders by about one decade in all.
   *
   * @param lag the days from the onset to the walk's beginning
   */
  record Settling(double onset, double lag) implements CourseLaw {
    @Override
    public double begin() {
      return onset + lag;
    }

    @Override
    public double firstNode() {
      return begin();
    }

    @Override
    public double spacing(double time) {
      return Math.min((time - onset) / 8, Math.max(1, lag / 3));
    }

    @Override
    public double mean(double time) {
      return 0;
    }

    @Override
    public double[] loadings(double time) {
      return new double[] {1};
    }

    @Override
    public double firstVariance() {
      return 1e4;
    }

    @Override
    public double decay(double from, double to) {
      return 1;
    }

    @Override
    public double innovation(double from, double to) {
      return lag / (from - onset) - lag / (to - onset);
    }
  }
}
