package org.virotrace.api.model;

import java.util.List;

/**
 * A log-normal prior, which marks a constant or a start value as fitted.
 *
 * @param name of a constant, or a {@link State#startName()}
 * @param centre the median, positive
 * @param spread the standard deviation of the natural logarithm, positive
 * @param tied other constants that take the same value, unless the user sets them
 */
public record Prior(String name, double centre, double spread, List<String> tied) {
  public Prior {
    tied = List.copyOf(tied);
    if (!(centre > 0 && spread > 0 && Double.isFinite(centre + spread))) {
      throw new IllegalArgumentException(
          "The prior of " + name + " needs a positive centre and spread.");
    }
  }

  public Prior(String name, double centre, double spread) {
    this(name, centre, spread, List.of());
  }
}
