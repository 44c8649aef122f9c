package org.virotrace.api.model;

import java.util.List;

/**
 * Measurements without which some figures rest on the priors alone. If a patient lacks them, the
 * figures are marked as not supported, and are left out of a cohort's medians.
 *
 * @param figures the names of {@link Quantity quantities}
 * @param phase what must have been sampled, such as "the rise"
 * @param from a day on the data's axis; it counts, and so does {@code to}
 * @param visits the fewest days with a measured, uncensored value of the observable
 */
public record Need(
    List<String> figures, String phase, int observable, double from, double to, int visits) {
  public Need {
    figures = List.copyOf(figures);
  }

  /** Two visits before the first observable's peak, one of them at least tenfold below it. */
  public static List<Need> ofRise(Course course, List<String> figures) {
    Course.Extreme peak = course.peak(0);
    double always = Double.NEGATIVE_INFINITY;
    return List.of(
        new Need(figures, "the rise", 0, always, tenfoldBelow(course, peak, -1), 1),
        new Need(figures, "the rise", 0, always, peak.time(), 2));
  }

  /** A visit on each side of the first observable's peak, and one within tenfold of it. */
  public static List<Need> ofPeak(Course course, List<String> figures) {
    Course.Extreme peak = course.peak(0);
    double always = Double.POSITIVE_INFINITY;
    return List.of(
        new Need(figures, "the peak", 0, -always, Math.nextDown(peak.time()), 1),
        new Need(figures, "the peak", 0, Math.nextUp(peak.time()), always, 1),
        new Need(
            figures,
            "the peak",
            0,
            tenfoldBelow(course, peak, -1),
            tenfoldBelow(course, peak, 1),
            1));
  }

  /**
   * The nearest day to one side of the peak with a tenth of its value; infinite if there is none.
   */
  private static double tenfoldBelow(Course course, Course.Extreme peak, int side) {
    for (int k = peak.index(); k >= 0 && k < course.size(); k += side) {
      if (course.log10(0, k) <= Math.log10(peak.value()) - 1) {
        return course.time(k);
      }
    }
    return side * Double.POSITIVE_INFINITY;
  }
}
