package org.virotrace.model.hivacute;

import static org.virotrace.model.hivacute.HivAcute.BETA1;
import static org.virotrace.model.hivacute.HivAcute.BETA2;
import static org.virotrace.model.hivacute.HivAcute.C;
import static org.virotrace.model.hivacute.HivAcute.CD4;
import static org.virotrace.model.hivacute.HivAcute.D;
import static org.virotrace.model.hivacute.HivAcute.I;
import static org.virotrace.model.hivacute.HivAcute.RHO;
import static org.virotrace.model.hivacute.HivAcute.T;
import static org.virotrace.model.hivacute.HivAcute.V;
import static org.virotrace.model.hivacute.HivAcute.VIRAL_LOAD;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Quantity;

/** The figures that are reported of an acute infection. docs/fitting.md defines them. */
final class AcuteSummary {
  /**
   * The load, in copies/mL, that counts as the moment of infection: some tens of virions in all.
   */
  private static final double FOUNDING_LOAD = 0.01;

  /** The set point is taken from this many days after the peak. */
  private static final double SETTLING_DAYS = 28;

  /** A rise of more days than this is not an acute infection's, and is not followed back. */
  private static final double LONGEST_RISE = 100;

  private AcuteSummary() {}

  static List<String> cautions(Course course) {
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

  static List<Quantity> of(Course course) {
    List<Quantity> figures = new ArrayList<>();
    addEarlyPhase(course, figures);
    Course.Extreme peak = course.peak(VIRAL_LOAD);
    figures.add(new Quantity("peak_load", "Peak viral load", "copies/mL", peak.value()));
    figures.add(new Quantity("peak_day", "Day of the peak", "day", peak.time()));
    figures.add(new Quantity("cd4_nadir", "CD4 nadir", "cells/uL", course.nadir(CD4).value()));
    figures.add(deathRate("start", "start", death(course, 0)));
    figures.add(deathRate("peak", "peak", death(course, peak.index())));
    int settled = peak.index();
    while (settled < course.size() && course.time(settled) < peak.time() + SETTLING_DAYS) {
      settled++;
    }
    if (settled < course.size() - 1) {
      figures.add(deathRate("set_point", "set point", course.mean(settled, k -> death(course, k))));
      double level = Math.pow(10, course.mean(settled, k -> course.log10(VIRAL_LOAD, k)));
      figures.add(new Quantity("set_point", "Set point", "copies/mL", level));
    }
    return figures;
  }

  /** While T is still at its start value, (I, V) is a linear system with one growing mode. */
  private static void addEarlyPhase(Course course, List<Quantity> figures) {
    double targets = course.state(T, 0);
    double death = death(course, 0);
    double production = course.constant(RHO, 0);
    double loss = course.constant(C, 0) + course.constant(BETA2, 0) * targets;
    double gain = production * course.constant(BETA1, 0) * targets;
    double gap = Math.sqrt((death - loss) * (death - loss) + 4 * gain);
    double growth = (gap - death - loss) / 2;
    figures.add(new Quantity("R0", "Basic reproduction number R0", "", gain / (death * loss)));
    figures.add(new Quantity("growth_rate", "Early growth rate", "1/day", growth));
    double growingPart =
        (production * course.state(I, 0) + (growth + death) * course.state(V, 0)) / gap;
    double age = Math.log(growingPart / FOUNDING_LOAD) / growth;
    if (growth > 0 && age < LONGEST_RISE) {
      figures.add(
          new Quantity("infection_day", "Estimated day of infection", "day", course.time(0) - age));
    }
  }

  private static double death(Course course, int index) {
    return course.constant(D, index) * course.control(index);
  }

  private static Quantity deathRate(String key, String when, double value) {
    return new Quantity("death_rate_" + key, "Death rate d E at the " + when, "1/day", value);
  }
}
