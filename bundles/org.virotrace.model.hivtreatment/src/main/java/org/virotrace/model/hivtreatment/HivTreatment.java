package org.virotrace.model.hivtreatment;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Need;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/**
 * Therapy that starts from a chronic infection. The control is the drug's efficacy.
 *
 * <pre>
 * T' = s - (1 - efficacy) beta T V - mu T
 * I' = (1 - efficacy) beta T V - delta I
 * V' = rho I - c V
 * </pre>
 *
 * <p>The default start is the steady state without the drug.
 */
@Component
public final class HivTreatment implements Model {
  private static final int T = 0;
  private static final int I = 1;
  private static final int V = 2;
  private static final int STATES = 3;

  private static final int S = 0;
  private static final int MU = 1;
  private static final int BETA = 2;
  private static final int DELTA = 3;
  private static final int C = 4;
  private static final int RHO = 5;
  private static final int CONSTANTS = 6;

  private static final int VIRAL_LOAD = 0;
  private static final int CD4 = 1;
  private static final double UL_PER_ML = 1000;

  /** A load measured this many days from the nadir tells of it. */
  private static final double NEAR_NADIR = 7;

  private static final double TURNOVER = 0.01;
  private static final double DEATH = 0.7;
  private static final double CLEARANCE = 3;
  private static final double PRODUCTION = 300;
  private static final Chronic USUAL = new Chronic(250_000, 100_000);

  /** The steady state without the drug that has these levels, per mL. */
  private record Chronic(double targets, double virus) {
    double infected() {
      return CLEARANCE * virus / PRODUCTION;
    }

    double infectivity() {
      return DEATH * CLEARANCE / (PRODUCTION * targets);
    }

    double inflow() {
      return TURNOVER * targets + DEATH * infected();
    }
  }

  private static final Symbols SYMBOLS =
      new Symbols(
          List.of(
              new State("T", "Target cells", "cells/mL", USUAL.targets()),
              new State("I", "Infected cells", "cells/mL", USUAL.infected()),
              new State("V", "Virus", "copies/mL", USUAL.virus())),
          List.of(
              new Constant("s", "Inflow of target cells", "cells/mL/day", USUAL.inflow()),
              new Constant("mu", "Death rate of target cells", "1/day", TURNOVER),
              new Constant("beta", "Infectivity without the drug", "mL/copy/day", 2.8e-8),
              new Constant("delta", "Death rate of infected cells", "1/day", DEATH),
              new Constant("c", "Clearance of virus", "1/day", CLEARANCE),
              new Constant("rho", "Production of virus", "copies/cell/day", PRODUCTION)),
          List.of(
              new Observable("V", "Viral load", "copies/mL", 0.2),
              new Observable("CD4", "CD4 count", "cells/uL", 0.1)),
          new Control("efficacy", "Drug efficacy", "", 0.7, 0, 1));

  @Override
  public String id() {
    return "hiv-treatment";
  }

  @Override
  public String description() {
    return "HIV therapy from a chronic state, with the drug's efficacy as the control";
  }

  @Override
  public Symbols symbols() {
    return SYMBOLS;
  }

  @Override
  public void rates(double time, double[] x, double efficacy, double[] p, double[] out) {
    double infection = (1 - efficacy) * p[BETA] * x[T] * x[V];
    out[T] = p[S] - infection - p[MU] * x[T];
    out[I] = infection - p[DELTA] * x[I];
    out[V] = p[RHO] * x[I] - p[C] * x[V];
  }

  @Override
  public void ratesByState(double time, double[] x, double efficacy, double[] p, double[] out) {
    double infectivity = (1 - efficacy) * p[BETA];
    out[STATES * T + T] = -infectivity * x[V] - p[MU];
    out[STATES * T + V] = -infectivity * x[T];
    out[STATES * I + T] = infectivity * x[V];
    out[STATES * I + I] = -p[DELTA];
    out[STATES * I + V] = infectivity * x[T];
    out[STATES * V + I] = p[RHO];
    out[STATES * V + V] = -p[C];
  }

  @Override
  public void ratesByControl(double time, double[] x, double efficacy, double[] p, double[] out) {
    out[T] = p[BETA] * x[T] * x[V];
    out[I] = -out[T];
  }

  @Override
  public void ratesByConstant(double time, double[] x, double efficacy, double[] p, double[] out) {
    double contacts = (1 - efficacy) * x[T] * x[V];
    out[CONSTANTS * T + S] = 1;
    out[CONSTANTS * T + MU] = -x[T];
    out[CONSTANTS * T + BETA] = -contacts;
    out[CONSTANTS * I + BETA] = contacts;
    out[CONSTANTS * I + DELTA] = -x[I];
    out[CONSTANTS * V + C] = -x[V];
    out[CONSTANTS * V + RHO] = x[I];
  }

  @Override
  public void observe(double time, double[] x, double[] p, double[] out) {
    out[VIRAL_LOAD] = x[V];
    out[CD4] = (x[T] + x[I]) / UL_PER_ML;
  }

  @Override
  public void observeByState(double time, double[] x, double[] p, double[] out) {
    out[STATES * VIRAL_LOAD + V] = 1;
    out[STATES * CD4 + T] = 1 / UL_PER_ML;
    out[STATES * CD4 + I] = 1 / UL_PER_ML;
  }

  /**
   * Centred on the steady state at the patient's first visit. Only (1 - efficacy) beta shows in the
   * data, so it is the narrow prior of beta that gives the efficacy its level.
   */
  @Override
  public List<Prior> priors(Baseline baseline) {
    Chronic chronic =
        new Chronic(
            UL_PER_ML * baseline.of("CD4").orElse(USUAL.targets() / UL_PER_ML),
            baseline.of("V").orElse(USUAL.virus()));
    return List.of(
        new Prior("s", chronic.inflow(), 0.7),
        new Prior("beta", chronic.infectivity(), 0.2),
        new Prior("delta", DEATH, 0.3),
        new Prior("T0", chronic.targets(), 0.3),
        new Prior("I0", chronic.infected(), 0.5),
        new Prior("V0", chronic.virus(), 1.5));
  }

  /** Below the limit the curve falls on, and nothing says how far. */
  @Override
  public List<Need> needs(Course course) {
    double nadir = course.nadir(VIRAL_LOAD).time();
    double always = Double.POSITIVE_INFINITY;
    return List.of(
        new Need(
            List.of("nadir_load", "nadir_day"),
            "the lowest load",
            VIRAL_LOAD,
            nadir - NEAR_NADIR,
            nadir + NEAR_NADIR,
            1),
        new Need(List.of("cd4_ratio"), "the change in the CD4 count", CD4, -always, always, 2));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    int last = course.size() - 1;
    double perTarget =
        course.constant(BETA, 0)
            * course.constant(RHO, 0)
            / (course.constant(DELTA, 0) * course.constant(C, 0));
    double r0 = perTarget * course.constant(S, 0) / course.constant(MU, 0);
    Course.Extreme nadir = course.nadir(VIRAL_LOAD);
    return Stream.of(
            new Quantity("R0", "Basic reproduction number R0", "", r0),
            new Quantity("efficacy_start", "Efficacy at the start", "", course.control(0)),
            new Quantity("efficacy_mean", "Mean efficacy", "", course.mean(0, course::control)),
            new Quantity(
                "efficacy_critical",
                "Efficacy that clears the infection",
                "",
                Math.max(0, 1 - 1 / r0)),
            new Quantity(
                "half_life",
                "Half-life of infected cells",
                "days",
                Math.log(2) / course.constant(DELTA, 0)),
            new Quantity("nadir_load", "Lowest viral load", "copies/mL", nadir.value()),
            new Quantity("nadir_day", "Day of the lowest load", "day", nadir.time()),
            new Quantity(
                "cd4_ratio",
                "CD4 at the end over CD4 at the start",
                "",
                Math.pow(10, course.log10(CD4, last) - course.log10(CD4, 0))))
        .filter(figure -> Double.isFinite(figure.value()))
        .toList();
  }
}
