package org.virotrace.api.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.virotrace.api.Curve;

/**
 * What the first observable usually does after infection, and how patients differ. It is a prior:
 * it belongs to a disease, and never looks at the patient. With y its log10, u days after
 * infection,
 *
 * <pre>
 * y(u) = log10(u) + sum of a_i variation_i(u) + w(u)
 * </pre>
 *
 * <p>where each a_i is standard normal. The scatter w has the correlation u1 / u2 between the days
 * u1 and u2 &gt; u1, so it changes ever more slowly; it grows from nothing to its full size at
 * {@link #firstDay()}.
 *
 * @param log10 the usual course, from day 0
 * @param variations the ways in which whole courses differ, each at one standard deviation
 * @param scatter the standard deviation of w
 */
public record UsualCourse(Curve log10, List<Curve> variations, double scatter) {
  public UsualCourse {
    variations = List.copyOf(variations);
    if (log10.time().size() < 2 || log10.time().get(0) != 0) {
      throw new IllegalArgumentException(
          "A course needs at least two days, of which the first is 0.");
    }
    if (!(scatter > 0 && Double.isFinite(scatter))) {
      throw new IllegalArgumentException("A course needs a positive scatter.");
    }
  }

  /** The course's first day after day 0. Until then the control is taken to be nearly constant. */
  public double firstDay() {
    return log10.time().get(1);
  }

  /** The first day after day 0 on which the course is at its highest. */
  public double peakDay() {
    int top = 1;
    for (int i = 2; i < log10.time().size(); i++) {
      top = log10.values().get(i) > log10.values().get(top) ? i : top;
    }
    return log10.time().get(top);
  }

  /** The same course, taking so many times as long. */
  public UsualCourse stretched(double factor) {
    UnaryOperator<Curve> stretch =
        curve -> new Curve(curve.time().map(day -> day * factor), curve.values());
    return new UsualCourse(
        stretch.apply(log10), variations.stream().map(stretch).toList(), scatter);
  }
}
