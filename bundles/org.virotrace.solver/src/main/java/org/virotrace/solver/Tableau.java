package org.virotrace.solver;

import java.util.Arrays;

/**
 * A diagonally implicit Runge-Kutta method whose first stage is the step's start and whose last is
 * its end.
 */
enum Tableau {
  /** Implicit Euler; the trapezoidal rule estimates its error. */
  EULER(2, new double[][] {{0}, {0, 1}}, new double[] {0.5, 0.5}),

  /** The L-stable pair ESDIRK4(3)6L[2]SA of Kennedy and Carpenter (2003). */
  ESDIRK4(
      4,
      new double[][] {
        {0},
        {0.25, 0.25},
        {8611.0 / 62500, -1743.0 / 31250, 0.25},
        {5012029.0 / 34652500, -654441.0 / 2922500, 174375.0 / 388108, 0.25},
        {
          15267082809.0 / 155376265600.0,
          -71443401.0 / 120774400,
          730878875.0 / 902184768,
          2285395.0 / 8070912,
          0.25
        },
        {82889.0 / 524892, 0, 15625.0 / 83664, 69875.0 / 102672, -2260.0 / 8211, 0.25}
      },
      new double[] {
        4586570599.0 / 29645900160.0,
        0,
        178811875.0 / 945068544,
        814220225.0 / 1159782912,
        -3700637.0 / 11593932,
        61727.0 / 225920
      });

  private final int errorOrder;
  private final double[][] a;
  private final double[] embedded;
  private final double[] c;

  Tableau(int errorOrder, double[][] a, double[] embedded) {
    this.errorOrder = errorOrder;
    this.a = a;
    this.embedded = embedded;
    c = new double[a.length];
    Arrays.setAll(c, i -> Arrays.stream(a[i]).sum());
  }

  int errorOrder() {
    return errorOrder;
  }

  int stages() {
    return a.length;
  }

  /** The weight of a rate in a stage that is not before it. */
  double weight(int stage, int rate) {
    return a[stage][rate];
  }

  /** The stage's time, as a share of the step. */
  double node(int stage) {
    return c[stage];
  }

  /** The weight of a rate in the error estimate. */
  double errorWeight(int rate) {
    return a[a.length - 1][rate] - embedded[rate];
  }
}
