package org.virotrace.model.hivacute;

import static org.virotrace.model.acute.Acute.CD4;
import static org.virotrace.model.acute.Acute.UL_PER_ML;
import static org.virotrace.model.acute.Acute.VIRAL_LOAD;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Forcing;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Need;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.model.acute.Acute;
import org.virotrace.model.acute.AcuteSummary;

/**
 * The paper's model of acute HIV infection.
 *
 * <pre>
 * T' = s - beta1 T V - mu T
 * I' = beta1 T V - d E I
 * V' = rho I - beta2 T V - c V
 * </pre>
 */
@Component
public final class HivAcute implements Model {
  static final int T = 0;
  static final int I = 1;
  static final int V = 2;

  static final int S = 0;
  static final int MU = 1;
  static final int BETA1 = 2;
  static final int BETA2 = 3;
  static final int D = 4;
  static final int C = 5;
  static final int RHO = 6;
  private static final int CONSTANTS = 7;

  private static final Symbols SYMBOLS =
      Acute.symbols(
          List.of(Acute.TARGETS, new State("I", "Infected cells", "cells/mL", 0), Acute.VIRUS),
          new Constant("d", "Death rate of infected cells at E = 1", "1/day", 0.26));

  @Override
  public String id() {
    return "hiv-acute";
  }

  @Override
  public String description() {
    return "Acute HIV infection: target cells, infected cells and virus";
  }

  @Override
  public Symbols symbols() {
    return SYMBOLS;
  }

  @Override
  public void rates(double time, double[] x, double control, double[] p, double[] out) {
    double contacts = x[T] * x[V];
    out[T] = p[S] - p[BETA1] * contacts - p[MU] * x[T];
    out[I] = p[BETA1] * contacts - p[D] * control * x[I];
    out[V] = p[RHO] * x[I] - p[BETA2] * contacts - p[C] * x[V];
  }

  @Override
  public void ratesByState(double time, double[] x, double control, double[] p, double[] out) {
    out[3 * T + T] = -p[BETA1] * x[V] - p[MU];
    out[3 * T + V] = -p[BETA1] * x[T];
    out[3 * I + T] = p[BETA1] * x[V];
    out[3 * I + I] = -p[D] * control;
    out[3 * I + V] = p[BETA1] * x[T];
    out[3 * V + T] = -p[BETA2] * x[V];
    out[3 * V + I] = p[RHO];
    out[3 * V + V] = -p[BETA2] * x[T] - p[C];
  }

  @Override
  public void ratesByControl(double time, double[] x, double control, double[] p, double[] out) {
    out[I] = -p[D] * x[I];
  }

  @Override
  public void ratesByConstant(double time, double[] x, double control, double[] p, double[] out) {
    double contacts = x[T] * x[V];
    out[CONSTANTS * T + S] = 1;
    out[CONSTANTS * T + MU] = -x[T];
    out[CONSTANTS * T + BETA1] = -contacts;
    out[CONSTANTS * I + BETA1] = contacts;
    out[CONSTANTS * I + D] = -control * x[I];
    out[CONSTANTS * V + BETA2] = -contacts;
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
    out[3 * VIRAL_LOAD + V] = 1;
    out[3 * CD4 + T] = 1 / UL_PER_ML;
    out[3 * CD4 + I] = 1 / UL_PER_ML;
  }

  @Override
  public List<Prior> priors(Baseline baseline) {
    // I0 is near c / rho of V: the ratio that production and clearance settle on within a day.
    return Acute.priors(baseline, 6e-9, 1500, Map.of("I0", 2e-3));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    return AcuteSummary.of(course, D, earlyPhase(course));
  }

  private static AcuteSummary.EarlyPhase earlyPhase(Course course) {
    double targets = course.state(T, 0);
    double death = course.constant(D, 0) * course.control(0);
    double production = course.constant(RHO, 0);
    double loss = course.constant(C, 0) + course.constant(BETA2, 0) * targets;
    double gain = production * course.constant(BETA1, 0) * targets;
    double gap = Math.sqrt((death - loss) * (death - loss) + 4 * gain);
    double growth = (gap - death - loss) / 2;
    return new AcuteSummary.EarlyPhase(
        gain / (death * loss),
        growth,
        (production * course.state(I, 0) + (growth + death) * course.state(V, 0)) / gap);
  }

  @Override
  public List<Need> needs(Course course) {
    return AcuteSummary.needs(course);
  }

  /** As many cells as replace the virus that is cleared. */
  @Override
  public Optional<Infection> infection() {
    return Optional.of(Acute.infection(new Infection.Seed("I", (p, x) -> p[C] * x[V] / p[RHO])));
  }

  @Override
  public Optional<Forcing> forcing() {
    return Optional.of(new CtlResponse());
  }
}
