package org.virotrace.model.hiveclipse;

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

  private static final int BISECTIONS = 100;

  private static final Symbols SYMBOLS =
      Acute.symbols(
          List.of(
              Acute.TARGETS,
              new State("L", "Cells in eclipse", "cells/mL", 0),
              new State("I", "Producing cells", "cells/mL", 0),
              Acute.VIRUS),
          new Constant("k", "Rate of leaving the eclipse", "1/day", 1),
          new Constant("d", "Death rate of producing cells at E = 1", "1/day", 0.26));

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
    // These give the early growth of hiv-acute despite the delay of a day, and the stages' shares
    // while the infection grows.
    return Acute.priors(baseline, 2e-8, 700, Map.of("L0", 5e-3, "I0", 3e-3));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    return AcuteSummary.of(course, D, earlyPhase(course));
  }

  private static AcuteSummary.EarlyPhase earlyPhase(Course course) {
    double maturing = course.constant(K, 0);
    double production = course.constant(RHO, 0);
    double infection = course.constant(BETA1, 0) * course.state(T, 0);
    double exit = maturing + course.constant(MU, 0);
    double death = course.constant(D, 0) * course.control(0);
    double loss = course.constant(C, 0) + course.constant(BETA2, 0) * course.state(T, 0);
    double gain = maturing * production * infection;
    double r = growth(exit, death, loss, gain);
    // The mode's share of V at the start, by its left and right eigenvectors.
    double worthOfI = production / (r + death);
    double worthOfL = maturing * worthOfI / (r + exit);
    double growing =
        (worthOfL * course.state(L, 0) + worthOfI * course.state(I, 0) + course.state(V, 0))
            / (1 + (r + loss) / (r + exit) + (r + loss) / (r + death));
    return new AcuteSummary.EarlyPhase(gain / (exit * death * loss), r, growing);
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

  @Override
  public List<Need> needs(Course course) {
    return AcuteSummary.needs(course);
  }

  /**
   * As many cells as replace the virus that is cleared, and as many in eclipse as it keeps there.
   */
  @Override
  public Optional<Infection> infection() {
    return Optional.of(
        Acute.infection(
            new Infection.Seed("I", (p, x) -> p[C] * x[V] / p[RHO]),
            new Infection.Seed("L", (p, x) -> p[BETA1] * x[T] * x[V] / (p[K] + p[MU]))));
  }
}
