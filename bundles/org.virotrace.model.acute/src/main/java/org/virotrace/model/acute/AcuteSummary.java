package org.virotrace.model.acute;

import static org.virotrace.model.acute.Acute.CD4;
import static org.virotrace.model.acute.Acute.VIRAL_LOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Quantity;

/** The figures that are reported of an acute infection. docs/fitting.md defines them. */
public final class AcuteSummary {
  /**
   * The load, in copies/mL, that counts as the moment of infection: some tens of virions in all.
   */
  private static final double FOUNDING_LOAD = 0.01;

  /** The set point is taken from this many days after the peak. */
  private static final double SETTLING_DAYS = 28;

  /**
   * The infection while T is still at its start value, when the other states form a linear system
   * with one leading mode.
   *
   * @param growth that mode's rate, per day
   * @param growingLoad its share of V at the start
   * @param longestRise the most days for which V is followed back to the infection
   */
  public record EarlyPhase(double r0, double growth, double growingLoad, double longestRise) {}

  private AcuteSummary() {}

  public static List<String> cautions(Course course) {
    Course.Extreme peak = course.peak(VIRAL_LOAD);
    if (peak.index() == course.size() - 1) {
      return List.of(
          "The viral load is highest at the last sample, so its true peak may come later.");
    }
    if (Math.log10(peak.value()) - course.log10(VIRAL_LOAD, 0) >= 1) {
      return List.of();
    }
    return List.of(
        "The viral load rises less than tenfold after the first sample, so the early phase was missed: R0, the growth rate and the day of infection describe the days sampled, not the start of the infection, and the true peak may have come earlier.");
  }

  /** The figures, for a model in which d is the constant with that index. */
  public static List<Quantity> of(Course course, int d, EarlyPhase early) {
    IntToDoubleFunction death = k -> course.constant(d, k) * course.control(k);
    List<Quantity> figures = new ArrayList<>();
    figures.add(new Quantity("R0", "Basic reproduction number R0", "", early.r0()));
    figures.add(new Quantity("growth_rate", "Early growth rate", "1/day", early.growth()));
    double age = Math.log(early.growingLoad() / FOUNDING_LOAD) / early.growth();
    if (early.growth() > 0 && age < early.longestRise()) {
      figures.add(
          new Quantity("infection_day", "Estimated day of infection", "day", course.time(0) - age));
    }
    Course.Extreme peak = course.peak(VIRAL_LOAD);
    figures.add(new Quantity("peak_load", "Peak viral load", "copies/mL", peak.value()));
    figures.add(new Quantity("peak_day", "Day of the peak", "day", peak.time()));
    figures.add(new Quantity("cd4_nadir", "CD4 nadir", "cells/uL", course.nadir(CD4).value()));
    figures.add(deathRate("start", "start", death.applyAsDouble(0)));
    figures.add(deathRate("peak", "peak", death.applyAsDouble(peak.index())));
    int settled = peak.index();
    while (settled < course.size() && course.time(settled) < peak.time() + SETTLING_DAYS) {
      settled++;
    }
    if (settled < course.size() - 1) {
      figures.add(deathRate("set_point", "set point", course.mean(settled, death)));
      double level = Math.pow(10, course.mean(settled, k -> course.log10(VIRAL_LOAD, k)));
      figures.add(new Quantity("set_point", "Set point", "copies/mL", level));
    }
    figures.removeIf(figure -> !Double.isFinite(figure.value()));
    return figures;
  }

  private static Quantity deathRate(String key, String when, double value) {
    return new Quantity("death_rate_" + key, "Death rate d E at the " + when, "1/day", value);
  }
}
