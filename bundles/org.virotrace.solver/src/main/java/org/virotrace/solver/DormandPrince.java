package org.virotrace.solver;

import org.virotrace.api.solver.OdeSystem;

/** The explicit pair of orders 5 and 4 of Dormand and Prince (1980), written out for speed. */
final class DormandPrince implements Scheme {
  private static final double[] C = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1};
  private static final double A21 = 1.0 / 5;
  private static final double A31 = 3.0 / 40;
  private static final double A32 = 9.0 / 40;
  private static final double A41 = 44.0 / 45;
  private static final double A42 = -56.0 / 15;
  private static final double A43 = 32.0 / 9;
  private static final double A51 = 19372.0 / 6561;
  private static final double A52 = -25360.0 / 2187;
  private static final double A53 = 64448.0 / 6561;
  private static final double A54 = -212.0 / 729;
  private static final double A61 = 9017.0 / 3168;
  private static final double A62 = -355.0 / 33;
  private static final double A63 = 46732.0 / 5247;
  private static final double A64 = 49.0 / 176;
  private static final double A65 = -5103.0 / 18656;
  private static final double B1 = 35.0 / 384;
  private static final double B3 = 500.0 / 1113;
  private static final double B4 = 125.0 / 192;
  private static final double B5 = -2187.0 / 6784;
  private static final double B6 = 11.0 / 84;
  private static final double E1 = 71.0 / 57600;
  private static final double E3 = -71.0 / 16695;
  private static final double E4 = 71.0 / 1920;
  private static final double E5 = -17253.0 / 339200;
  private static final double E6 = 22.0 / 525;
  private static final double E7 = -1.0 / 40;

  private final OdeSystem system;
  private final ErrorScale scale;
  private final StageAdjoint adjoint;
  private final int n;
  private final double[][] y;
  private final double[][] k;
  private final double[] error;
  private double[][] stageWeights = new double[6][0];
  private double[] rateWeights = new double[0];

  DormandPrince(OdeSystem system, ErrorScale scale) {
    this.system = system;
    this.scale = scale;
    adjoint = new StageAdjoint(system);
    n = system.states().size();
    y = new double[6][n];
    k = new double[6][n];
    error = new double[n];
  }

  @Override
  public double[][] stages() {
    return y;
  }

  @Override
  public int errorOrder() {
    return 5;
  }

  @Override
  public double stabilityLimit() {
    // A little inside the true limit of 3.3.
    return 3;
  }

  @Override
  public double attempt(
      double t, double h, double control, double[] x, double[] k1, double[] end, double[] k7) {
    double[] k2 = k[1];
    double[] k3 = k[2];
    double[] k4 = k[3];
    double[] k5 = k[4];
    double[] k6 = k[5];
    for (int i = 0; i < n; i++) {
      y[0][i] = x[i];
      y[1][i] = x[i] + h * A21 * k1[i];
    }
    system.rates(t + C[1] * h, y[1], control, k2);
    for (int i = 0; i < n; i++) {
      y[2][i] = x[i] + h * (A31 * k1[i] + A32 * k2[i]);
    }
    system.rates(t + C[2] * h, y[2], control, k3);
    for (int i = 0; i < n; i++) {
      y[3][i] = x[i] + h * (A41 * k1[i] + A42 * k2[i] + A43 * k3[i]);
    }
    system.rates(t + C[3] * h, y[3], control, k4);
    for (int i = 0; i < n; i++) {
      y[4][i] = x[i] + h * (A51 * k1[i] + A52 * k2[i] + A53 * k3[i] + A54 * k4[i]);
    }
    system.rates(t + C[4] * h, y[4], control, k5);
    for (int i = 0; i < n; i++) {
      y[5][i] = x[i] + h * (A61 * k1[i] + A62 * k2[i] + A63 * k3[i] + A64 * k4[i] + A65 * k5[i]);
    }
    system.rates(t + h, y[5], control, k6);
    for (int i = 0; i < n; i++) {
      end[i] = x[i] + h * (B1 * k1[i] + B3 * k3[i] + B4 * k4[i] + B5 * k5[i] + B6 * k6[i]);
    }
    system.rates(t + h, end, control, k7);
    for (int i = 0; i < n; i++) {
      error[i] = h * (E1 * k1[i] + E3 * k3[i] + E4 * k4[i] + E5 * k5[i] + E6 * k6[i] + E7 * k7[i]);
    }
    return scale.norm(error, x, end);
  }

  @Override
  public void pullBack(
      double t,
      double h,
      double control,
      double[] tape,
      int offset,
      int rows,
      double[] byState,
      double[] byInput) {
    int size = rows * n;
    if (rateWeights.length < size) {
      rateWeights = new double[size];
      stageWeights = new double[6][size];
    }
    double[] w = rateWeights;
    double[] w1 = stageWeights[0];
    double[] w2 = stageWeights[1];
    double[] w3 = stageWeights[2];
    double[] w4 = stageWeights[3];
    double[] w5 = stageWeights[4];
    double[] w6 = stageWeights[5];
    for (int stage = 5; stage >= 0; stage--) {
      // A rate's weight is what it gives to the result and to each later stage.
      for (int i = 0; i < size; i++) {
        w[i] =
            h
                * switch (stage) {
                  case 5 -> B6 * byState[i];
                  case 4 -> B5 * byState[i] + A65 * w6[i];
                  case 3 -> B4 * byState[i] + A64 * w6[i] + A54 * w5[i];
                  case 2 -> B3 * byState[i] + A63 * w6[i] + A53 * w5[i] + A43 * w4[i];
                  case 1 -> A62 * w6[i] + A52 * w5[i] + A42 * w4[i] + A32 * w3[i];
                  default ->
                      B1 * byState[i]
                          + A61 * w6[i]
                          + A51 * w5[i]
                          + A41 * w4[i]
                          + A31 * w3[i]
                          + A21 * w2[i];
                };
      }
      adjoint.moveTo(t + C[stage] * h, control, tape, offset + stage * n);
      adjoint.apply(rows, w, stageWeights[stage], byInput);
    }
    for (int i = 0; i < size; i++) {
      byState[i] += w1[i] + w2[i] + w3[i] + w4[i] + w5[i] + w6[i];
    }
  }
}
