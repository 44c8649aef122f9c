package org.example.mymodel;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/**
 * Logistic growth of the virus against clearance: V' = r V (1 - V / K) - E V. The test compares
 * each derivative below with differences.
 */
@Component(service = Model.class)
public final class MyModel implements Model {
  private static final int R = 0;
  private static final int K = 1;
  private static final Symbols SYMBOLS =
      new Symbols(
          List.of(new State("V", "Virus", "copies/mL", 1)),
          List.of(
              new Constant("r", "Growth rate", "1/day", 2),
              new Constant("K", "Capacity", "copies/mL", 1e7)),
          List.of(new Observable("V", "Viral load", "copies/mL", 0.2)),
          new Control("E", "Clearance", "1/day", 1, 0.01, 100));

  @Override
  public String id() {
    return "my-model";
  }

  @Override
  public String description() {
    return "Logistic growth of the virus against a clearance that varies in time";
  }

  @Override
  public Symbols symbols() {
    return SYMBOLS;
  }

  /** These are fitted with E(t); the other constants and start values stay as set. */
  @Override
  public List<Prior> priors(Baseline baseline) {
    return List.of(new Prior("r", 2, 0.5), new Prior("K", 1e7, 2), new Prior("V0", 1, 3));
  }

  @Override
  public void rates(double t, double[] x, double e, double[] p, double[] out) {
    out[0] = p[R] * x[0] * (1 - x[0] / p[K]) - e * x[0];
  }

  @Override
  public void ratesByState(double t, double[] x, double e, double[] p, double[] out) {
    out[0] = p[R] * (1 - 2 * x[0] / p[K]) - e;
  }

  @Override
  public void ratesByControl(double t, double[] x, double e, double[] p, double[] out) {
    out[0] = -x[0];
  }

  @Override
  public void ratesByConstant(double t, double[] x, double e, double[] p, double[] out) {
    out[R] = x[0] * (1 - x[0] / p[K]);
    out[K] = p[R] * x[0] * x[0] / (p[K] * p[K]);
  }

  @Override
  public void observe(double t, double[] x, double[] p, double[] out) {
    out[0] = x[0];
  }

  @Override
  public void observeByState(double t, double[] x, double[] p, double[] out) {
    out[0] = 1;
  }
}
