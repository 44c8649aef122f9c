package org.virotrace.solver;

import java.util.Arrays;
import org.virotrace.api.solver.OdeSystem;

/** A step whose stages Y = base + h a f(Y) are solved in turn by Newton's method. */
final class DiagonallyImplicit implements Scheme {
  /** The adjoint assumes that the stage equations hold, so they are solved almost to round-off. */
  private static final double NEWTON_TOLERANCE = 1e-12;

  private static final int NEWTON_ITERATIONS = 12;

  private final OdeSystem system;
  private final ErrorScale scale;
  private final Tableau tableau;
  private final StageAdjoint adjoint;
  private final NewtonMatrix matrix;
  private final int n;
  private final int last;
  private final double[][] y;
  private final double[][] k;
  private final double[] base;
  private final double[] work;
  private final double[] jacobian;
  private double[][] stageWeights = new double[0][];
  private double[] rateWeights = new double[0];

  DiagonallyImplicit(OdeSystem system, ErrorScale scale, Tableau tableau) {
    this.system = system;
    this.scale = scale;
    this.tableau = tableau;
    adjoint = new StageAdjoint(system);
    n = system.states().size();
    last = tableau.stages() - 1;
    matrix = new NewtonMatrix(n);
    y = new double[last + 1][n];
    k = new double[last + 1][n];
    base = new double[n];
    work = new double[n];
    jacobian = new double[n * n];
  }

  @Override
  public double[][] stages() {
    return y;
  }

  @Override
  public int errorOrder() {
    return tableau.errorOrder();
  }

  @Override
  public double stabilityLimit() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double attempt(
      double t,
      double h,
      double control,
      double[] x,
      double[] rate,
      double[] end,
      double[] endRate) {
    System.arraycopy(x, 0, y[0], 0, n);
    System.arraycopy(rate, 0, k[0], 0, n);
    for (int stage = 1; stage <= last; stage++) {
      double diagonal = h * tableau.weight(stage, stage);
      for (int i = 0; i < n; i++) {
        double sum = 0;
        for (int j = 0; j < stage; j++) {
          sum += tableau.weight(stage, j) * k[j][i];
        }
        base[i] = x[i] + h * sum;
        double guess = base[i] + diagonal * k[stage - 1][i];
        // From a negative guess Newton's method may find the negative root.
        y[stage][i] = guess < 0 && !scale.signed(i) ? x[i] : guess;
      }
      if (!solveStage(t + tableau.node(stage) * h, diagonal, control, y[stage], k[stage])) {
        return Double.NaN;
      }
    }
    System.arraycopy(y[last], 0, end, 0, n);
    System.arraycopy(k[last], 0, endRate, 0, n);
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j <= last; j++) {
        sum += tableau.errorWeight(j) * k[j][i];
      }
      work[i] = h * sum;
    }
    // The raw estimate grows with the stiffness, though the step damps those components.
    matrix.solve(work);
    return scale.norm(work, x, end);
  }

  private boolean solveStage(
      double time, double diagonal, double control, double[] stage, double[] rate) {
    double previous = Double.POSITIVE_INFINITY;
    boolean refresh = true;
    for (int iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
      if (refresh) {
        system.ratesByState(time, stage, control, jacobian);
        matrix.factor(jacobian, diagonal, stage);
      }
      system.rates(time, stage, control, rate);
      for (int i = 0; i < n; i++) {
        work[i] = base[i] + diagonal * rate[i] - stage[i];
      }
      matrix.solve(work);
      double change = 0;
      for (int i = 0; i < n; i++) {
        stage[i] += work[i];
        change += Math.abs(work[i]) / scale.size(i, y[0][i], stage[i]);
      }
      if (!Double.isFinite(change)) {
        return false;
      }
      double contraction = iteration == 0 ? 1 : Math.min(1, change / previous);
      if (change * contraction < NEWTON_TOLERANCE) {
        for (int i = 0; i < n; i++) {
          rate[i] = (stage[i] - base[i]) / diagonal;
        }
        return true;
      }
      refresh = iteration > 0 && contraction > 0.01;
      previous = change;
    }
    return false;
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
      stageWeights = new double[last + 1][size];
    }
    // Each stageWeights[i] becomes the derivative by stage i's base, which holds the start once.
    for (int stage = last; stage >= 0; stage--) {
      double[] weights = stageWeights[stage];
      boolean feedsLater = gatherRateWeights(stage, h, size);
      if (stage == 0 && !feedsLater) {
        Arrays.fill(weights, 0);
        continue;
      }
      adjoint.moveTo(t + tableau.node(stage) * h, control, tape, offset + stage * n);
      if (stage == 0) {
        adjoint.apply(rows, rateWeights, weights, byInput);
      } else {
        pullBackImplicit(stage, h * tableau.weight(stage, stage), rows, byState, byInput);
      }
    }
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (double[] weights : stageWeights) {
        sum += weights[i];
      }
      byState[i] = sum;
    }
  }

  /** Sums what the stage's rate gives to later stages; false if it feeds none. */
  private boolean gatherRateWeights(int stage, double h, int size) {
    Arrays.fill(rateWeights, 0);
    boolean any = false;
    for (int later = stage + 1; later <= last; later++) {
      double weight = h * tableau.weight(later, stage);
      any |= weight != 0;
      for (int i = 0; i < size; i++) {
        rateWeights[i] += weight * stageWeights[later][i];
      }
    }
    return any;
  }

  /** With w the rate's whole weight and b the base's: w = later + a b, and b = end + w J. */
  private void pullBackImplicit(
      int stage, double diagonal, int rows, double[] byEnd, double[] byInput) {
    double[] weights = stageWeights[stage];
    matrix.factor(adjoint.jacobian(), diagonal, adjoint.stage());
    for (int r = 0; r < rows; r++) {
      for (int i = 0; i < n; i++) {
        work[i] = stage == last ? diagonal * byEnd[r * n + i] : rateWeights[r * n + i];
      }
      matrix.solveTransposed(work);
      System.arraycopy(work, 0, rateWeights, r * n, n);
    }
    adjoint.apply(rows, rateWeights, weights, byInput);
    if (stage == last) {
      // The same as end + w J, without its cancellation when the system is stiff.
      for (int i = 0; i < rows * n; i++) {
        weights[i] = rateWeights[i] / diagonal;
      }
    }
  }
}
