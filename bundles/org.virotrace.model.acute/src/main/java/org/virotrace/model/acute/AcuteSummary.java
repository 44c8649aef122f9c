package org.virotrace.model.acute;

import static org.virotrace.model.acute.Acute.CD4;
import static org.virotrace.model.acute.Acute.VIRAL_LOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Need;
import org.virotrace.api.model.Quantity;

/** The figures that are reported of an acute infection. docs/fitting.md defines them. */
public final class AcuteSummary {

  /** The set point is taken from this many days after the peak. */
  private static final double SETTLING_DAYS = 28;

  /** A CD4 count this many days from the nadir tells of it. */
  private static final double NEAR_NADIR = 14;

  /** A rise of more days than this is not an acute infection's, and is not followed back. */
  private static final double LONGEST_RISE = 100;

  /**
   * The infection while T is still at its start value, when the other states form a linear system
   * with one leading mode.
   *
   * @param growth that mode's rate, per day
   * @param growingLoad its share of V at the start
   */
  public record EarlyPhase(double r0, double growth, double growingLoad) {}

  private AcuteSummary() {}

  /** The samples that the figures need. */
  public static List<Need> needs(Course course) {
    List<Need> needs =
        new ArrayList<>(
            Need.ofRise(course, List.of("R0", "growth_rate", "infection_day", "death_rate_start")));
    needs.addAll(Need.ofPeak(course, List.of("peak_load", "peak_day", "death_rate_peak")));
    // The set point is a mean over time, so neither end of that time may be left to the priors.
    List<String> level = List.of("set_point", "death_rate_set_point");
    double settled = course.peak(VIRAL_LOAD).time() + SETTLING_DAYS;
    double halfway = Math.max(settled, (settled + course.time(course.size() - 1)) / 2);
    needs.add(
        new Need(
            level,
            "the set point",
            VIRAL_LOAD,
            Double.NEGATIVE_INFINITY,
            settled + SETTLING_DAYS,
            1));
    needs.add(new Need(level, "the set point", VIRAL_LOAD, halfway, Double.POSITIVE_INFINITY, 1));
    double nadir = course.nadir(CD4).time();
    needs.add(
        new Need(
            List.of("cd4_nadir"),
            "the lowest CD4 count",
            CD4,
            nadir - NEAR_NADIR,
            nadir + NEAR_NADIR,
            1));
    return needs;
  }

  /** The figures, for a model in which d is the constant with that index. */
  public static List<Quantity> of(Course course, int d, EarlyPhase early) {
    IntToDoubleFunction death = k -> course.constant(d, k) * course.control(k);
    List<Quantity> figures = new ArrayList<>();
    figures.add(new Quantity("R0", "Basic reproduction number R0", "", early.r0()));
    figures.add(new Quantity("growth_rate", "Early growth rate", "1/day", early.growth()));
    double age = Math.log(early.growingLoad() / Acute.FOUNDING_LOAD) / early.growth();
    if (early.growth() > 0 && age < LONGEST_RISE) {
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
