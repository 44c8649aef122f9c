package org.virotrace.model.hivacute;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Forcing;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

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

  static final int VIRAL_LOAD = 0;
  static final int CD4 = 1;
  private static final double UL_PER_ML = 1000;

  private static final Symbols SYMBOLS =
      new Symbols(
          List.of(
              new State("T", "Target cells", "cells/mL", 1_125_000),
              new State("I", "Infected cells", "cells/mL", 0),
              new State("V", "Virus", "copies/mL", 1)),
          List.of(
              new Constant("s", "Inflow of target cells", "cells/mL/day", 1e4),
              new Constant("mu", "Death rate of target cells", "1/day", 0.01),
              new Constant("beta1", "Infectivity", "mL/copy/day", 2.4e-8),
              new Constant("beta2", "Loss of virus by infection", "mL/cell/day", 2.4e-8),
              new Constant("d", "Death rate of infected cells at E = 1", "1/day", 0.26),
              new Constant("c", "Clearance of virus", "1/day", 2.4),
              new Constant("rho", "Production of virus", "copies/cell/day", 1e3)),
          List.of(
              new Observable("V", "Viral load", "copies/mL", 0.2),
              new Observable("CD4", "CD4 count", "cells/uL", 0.1)),
          new Control("E", "Immune response", "", 2, 0.1, 100));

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
    double virus = baseline.of("V").orElse(1);
    return List.of(
        new Prior("s", 8e3, 0.5),
        new Prior("beta1", 6e-9, 1, List.of("beta2")),
        new Prior("rho", 1500, 1),
        new Prior("T0", UL_PER_ML * baseline.of("CD4").orElse(800), 0.3),
        // Near c / rho: the ratio that production and clearance settle on within a day.
        new Prior("I0", 2e-3 * virus, 2),
        new Prior("V0", virus, 3));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    return AcuteSummary.of(course);
  }

  @Override
  public List<String> cautions(Course course) {
    return AcuteSummary.cautions(course);
  }

  @Override
  public Optional<Forcing> forcing() {
    return Optional.of(new CtlResponse());
  }
}
