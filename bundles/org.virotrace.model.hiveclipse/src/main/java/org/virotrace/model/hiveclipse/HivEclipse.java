package org.virotrace.model.hiveclipse;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/**
 * Acute HIV infection, with a stage L of infected cells that do not yet produce virus. The immune
 * response does not see them, so they die as target cells do.
 *
 * <pre>
 * T' = s - beta1 T V - mu T
 * L' = beta1 T V - k L - mu L
 * I' = k L - d E I
 * V' = rho I - beta2 T V - c V
 * </pre>
 */
@Component
public final class HivEclipse implements Model {
  static final int T = 0;
  static final int L = 1;
  static final int I = 2;
  static final int V = 3;
  private static final int STATES = 4;

  static final int S = 0;
  static final int MU = 1;
  static final int BETA1 = 2;
  static final int BETA2 = 3;
  static final int K = 4;
  static final int D = 5;
  static final int C = 6;
  static final int RHO = 7;
  private static final int CONSTANTS = 8;

  static final int VIRAL_LOAD = 0;
  static final int CD4 = 1;
  private static final double UL_PER_ML = 1000;

  private static final Symbols SYMBOLS =
      new Symbols(
          List.of(
              new State("T", "Target cells", "cells/mL", 1_125_000),
              new State("L", "Cells in eclipse", "cells/mL", 0),
              new State("I", "Producing cells", "cells/mL", 0),
              new State("V", "Virus", "copies/mL", 1)),
          List.of(
              new Constant("s", "Inflow of target cells", "cells/mL/day", 1e4),
              new Constant("mu", "Death rate of target cells", "1/day", 0.01),
              new Constant("beta1", "Infectivity", "mL/copy/day", 2.4e-8),
              new Constant("beta2", "Loss of virus by infection", "mL/cell/day", 2.4e-8),
              new Constant("k", "Rate of leaving the eclipse", "1/day", 1),
              new Constant("d", "Death rate of producing cells at E = 1", "1/day", 0.26),
              new Constant("c", "Clearance of virus", "1/day", 2.4),
              new Constant("rho", "Production of virus", "copies/cell/day", 1e3)),
          List.of(
              new Observable("V", "Viral load", "copies/mL", 0.2),
              new Observable("CD4", "CD4 count", "cells/uL", 0.1)),
          new Control("E", "Immune response", "", 2, 0.1, 100));

  @Override
  public String id() {
    return "hiv-eclipse";
  }

  @Override
  public String description() {
    return "Acute HIV infection, with infected cells that do not yet produce virus";
  }

  @Override
  public Symbols symbols() {
    return SYMBOLS;
  }

  @Override
  public void rates(double time, double[] x, double control, double[] p, double[] out) {
    double contacts = x[T] * x[V];
    out[T] = p[S] - p[BETA1] * contacts - p[MU] * x[T];
    out[L] = p[BETA1] * contacts - (p[K] + p[MU]) * x[L];
    out[I] = p[K] * x[L] - p[D] * control * x[I];
    out[V] = p[RHO] * x[I] - p[BETA2] * contacts - p[C] * x[V];
  }

  @Override
  public void ratesByState(double time, double[] x, double control, double[] p, double[] out) {
    out[STATES * T + T] = -p[BETA1] * x[V] - p[MU];
    out[STATES * T + V] = -p[BETA1] * x[T];
    out[STATES * L + T] = p[BETA1] * x[V];
    out[STATES * L + L] = -p[K] - p[MU];
    out[STATES * L + V] = p[BETA1] * x[T];
    out[STATES * I + L] = p[K];
    out[STATES * I + I] = -p[D] * control;
    out[STATES * V + T] = -p[BETA2] * x[V];
    out[STATES * V + I] = p[RHO];
    out[STATES * V + V] = -p[BETA2] * x[T] - p[C];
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
    out[CONSTANTS * L + MU] = -x[L];
    out[CONSTANTS * L + BETA1] = contacts;
    out[CONSTANTS * L + K] = -x[L];
    out[CONSTANTS * I + K] = x[L];
    out[CONSTANTS * I + D] = -control * x[I];
    out[CONSTANTS * V + BETA2] = -contacts;
    out[CONSTANTS * V + C] = -x[V];
    out[CONSTANTS * V + RHO] = x[I];
  }

  @Override
  public void observe(double time, double[] x, double[] p, double[] out) {
    out[VIRAL_LOAD] = x[V];
    out[CD4] = (x[T] + x[L] + x[I]) / UL_PER_ML;
  }

  @Override
  public void observeByState(double time, double[] x, double[] p, double[] out) {
    out[STATES * VIRAL_LOAD + V] = 1;
    out[STATES * CD4 + T] = 1 / UL_PER_ML;
    out[STATES * CD4 + L] = 1 / UL_PER_ML;
    out[STATES * CD4 + I] = 1 / UL_PER_ML;
  }

  @Override
  public List<Prior> priors(Baseline baseline) {
    double virus = baseline.of("V").orElse(1);
    return List.of(
        new Prior("s", 8e3, 0.5),
        // Twice that of hiv-acute, which gives the same early growth despite the delay of a day.
        new Prior("beta1", 2e-8, 1, List.of("beta2")),
        new Prior("rho", 700, 1),
        new Prior("T0", UL_PER_ML * baseline.of("CD4").orElse(800), 0.3),
        // The shares of the stages while the infection grows.
        new Prior("L0", 5e-3 * virus, 2),
        new Prior("I0", 3e-3 * virus, 2),
        new Prior("V0", virus, 3));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    return EclipseSummary.of(course);
  }

  @Override
  public List<String> cautions(Course course) {
    return EclipseSummary.cautions(course);
  }
}
