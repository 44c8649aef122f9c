package org.virotrace.model.hiveclipse;

import static org.virotrace.model.hiveclipse.HivEclipse.BETA1;
import static org.virotrace.model.hiveclipse.HivEclipse.BETA2;
import static org.virotrace.model.hiveclipse.HivEclipse.C;
import static org.virotrace.model.hiveclipse.HivEclipse.CD4;
import static org.virotrace.model.hiveclipse.HivEclipse.D;
import static org.virotrace.model.hiveclipse.HivEclipse.I;
import static org.virotrace.model.hiveclipse.HivEclipse.K;
import static org.virotrace.model.hiveclipse.HivEclipse.L;
import static org.virotrace.model.hiveclipse.HivEclipse.MU;
import static org.virotrace.model.hiveclipse.HivEclipse.RHO;
import static org.virotrace.model.hiveclipse.HivEclipse.T;
import static org.virotrace.model.hiveclipse.HivEclipse.V;
import static org.virotrace.model.hiveclipse.HivEclipse.VIRAL_LOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Quantity;

/** The figures of hiv-acute, under the same names so that the two can stand in one table. */
final class EclipseSummary {
  /** In copies/mL: the load that counts as the moment of infection. */
  private static final double FOUNDING_LOAD = 0.01;

  /** From the peak to the start of the set point. */
  private static final double SETTLING_DAYS = 28;

  private static final int BISECTIONS = 100;

  private EclipseSummary() {}

  static List<Quantity> of(Course course) {
    List<Quantity> figures = earlyPhase(course);
    Course.Extreme peak = course.peak(VIRAL_LOAD);
    IntToDoubleFunction death = k -> course.constant(D, k) * course.control(k);
    figures.add(new Quantity("peak_load", "Peak viral load", "copies/mL", peak.value()));
    figures.add(new Quantity("peak_day", "Day of the peak", "day", peak.time()));
    figures.add(new Quantity("cd4_nadir", "CD4 nadir", "cells/uL", course.nadir(CD4).value()));
    figures.add(deathRate("start", death.applyAsDouble(0)));
    figures.add(deathRate("peak", death.applyAsDouble(peak.index())));
    IntStream.range(0, course.size() - 1)
        .filter(k -> course.time(k) >= peak.time() + SETTLING_DAYS)
        .findFirst()
        .ifPresent(
            settled -> {
              figures.add(deathRate("set point", course.mean(settled, death)));
              double level = Math.pow(10, course.mean(settled, k -> course.log10(VIRAL_LOAD, k)));
              figures.add(new Quantity("set_point", "Set point", "copies/mL", level));
            });
    figures.removeIf(figure -> !Double.isFinite(figure.value()));
    return figures;
  }

  static List<String> cautions(Course course) {
    Course.Extreme peak = course.peak(VIRAL_LOAD);
    boolean rising = peak.index() == course.size() - 1;
    boolean late = peak.value() < 10 * Math.pow(10, course.log10(VIRAL_LOAD, 0));
    return rising
        ? List.of("The viral load is still rising at the last sample, so the peak is not known.")
        : late
            ? List.of(
                "The samples begin near or after the peak, so R0, the growth rate, the day of infection and the peak do not describe the early infection.")
            : List.of();
  }

  /** While T is still at its start value, (L, I, V) is a linear system with one leading mode. */
  private static List<Quantity> earlyPhase(Course course) {
    double maturing = course.constant(K, 0);
    double production = course.constant(RHO, 0);
    double infection = course.constant(BETA1, 0) * course.state(T, 0);
    double exit = maturing + course.constant(MU, 0);
    double death = course.constant(D, 0) * course.control(0);
    double loss = course.constant(C, 0) + course.constant(BETA2, 0) * course.state(T, 0);
    double gain = maturing * production * infection;
    double r = growth(exit, death, loss, gain);

    List<Quantity> figures = new ArrayList<>();
    figures.add(
        new Quantity("R0", "Basic reproduction number R0", "", gain / (exit * death * loss)));
    figures.add(new Quantity("growth_rate", "Early growth rate", "1/day", r));
    // The mode's share of V at the start, by its left and right eigenvectors.
    double worthOfI = production / (r + death);
    double worthOfL = maturing * worthOfI / (r + exit);
    double growing =
        (worthOfL * course.state(L, 0) + worthOfI * course.state(I, 0) + course.state(V, 0))
            / (1 + (r + loss) / (r + exit) + (r + loss) / (r + death));
    if (r > 0 && growing > 0) {
      figures.add(
          new Quantity(
              "infection_day",
              "Estimated day of infection",
              "day",
              course.time(0) - Math.log(growing / FOUNDING_LOAD) / r));
    }
    return figures;
  }

  /** The largest root of (r + exit)(r + death)(r + loss) = gain. */
  private static double growth(double exit, double death, double loss, double gain) {
    double low = -Math.min(exit, Math.min(death, loss));
    double high = Math.cbrt(gain);
    for (int i = 0; i < BISECTIONS; i++) {
      double r = (low + high) / 2;
      if ((r + exit) * (r + death) * (r + loss) < gain) {
        low = r;
      } else {
        high = r;
      }
    }
    return low;
  }

  private static Quantity deathRate(String when, double value) {
    return new Quantity(
        "death_rate_" + when.replace(' ', '_'), "Death rate d E at the " + when, "1/day", value);
  }
}
