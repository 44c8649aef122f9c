package org.virotrace.api.model;

import java.util.function.IntToDoubleFunction;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One solution of a model, at increasing times, which may be several days apart late in a long
 * course. It is valid only during the call that receives it. Indices of states, observables and
 * constants follow the model's {@link Symbols}.
 */
@ProviderType
public interface Course {
  /** The number of times. */
  int size();

  /** In days, on the data's axis. */
  double time(int index);

  double state(int state, int index);

  /** The log10 of an observable. */
  double log10(int observable, int index);

  /** The control just after the time; at the last time, just before it. */
  double control(int index);

  /** The constant's value; it varies only under a {@link Forcing}. */
  double constant(int constant, int index);

  /** The observable's highest point. */
  default Extreme peak(int observable) {
    return extreme(observable, 1);
  }

  /** The observable's lowest point. */
  default Extreme nadir(int observable) {
    return extreme(observable, -1);
  }

  /** The time average of a function of the index, from an index before the last to the end. */
  default double mean(int from, IntToDoubleFunction function) {
    double area = 0;
    double before = function.applyAsDouble(from);
    for (int k = from + 1; k < size(); k++) {
      double here = function.applyAsDouble(k);
      area += (time(k) - time(k - 1)) * (before + here) / 2;
      before = here;
    }
    return area / (time(size() - 1) - time(from));
  }

  private Extreme extreme(int observable, int sign) {
    int best = 0;
    double y = log10(observable, 0);
    for (int k = 1; k < size(); k++) {
      double other = log10(observable, k);
      if (sign * other > sign * y) {
        best = k;
        y = other;
      }
    }
    double t = time(best);
    if (best > 0 && best < size() - 1) {
      // The vertex of the parabola through the point and its neighbours.
      double left = t - time(best - 1);
      double right = time(best + 1) - t;
      double rise = (y - log10(observable, best - 1)) / left;
      double bend = ((log10(observable, best + 1) - y) / right - rise) / (left + right);
      double slope = rise + bend * left;
      double shift = -slope / (2 * bend);
      if (Double.isFinite(shift)) {
        t += shift;
        y += slope * shift / 2;
      }
    }
    return new Extreme(best, t, Math.pow(10, y));
  }

  /**
   * A peak or nadir, located between the course's times.
   *
   * @param index of the time at which the course itself is most extreme
   * @param value not in logs
   */
  record Extreme(int index, double time, double value) {}
}
