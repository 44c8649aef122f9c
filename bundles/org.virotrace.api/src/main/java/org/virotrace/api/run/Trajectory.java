package org.virotrace.api.run;

import java.util.Map;
import org.virotrace.api.Doubles;

/** Named series at shared times. */
public record Trajectory(Doubles time, Map<String, Doubles> series) {
  public Trajectory {
    series = Ordered.copyOf(series);
    if (series.values().stream().anyMatch(values -> values.size() != time.size())) {
      throw new IllegalArgumentException("Each series needs one value for each time.");
    }
  }

  /** The series of that name, which must exist. */
  public Doubles get(String name) {
    Doubles values = series.get(name);
    if (values == null) {
      throw new IllegalArgumentException("There is no series " + name + ".");
    }
    return values;
  }
}
