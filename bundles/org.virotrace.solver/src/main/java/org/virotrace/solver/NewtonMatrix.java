package org.virotrace.solver;

/**
 * The LU factors of I - a J. A library's would allocate in the innermost loop, and would pivot
 * without regard to states that lie many decades apart. A singular matrix gives values that are not
 * finite.
 */
final class NewtonMatrix {
  private final int n;
  private final double[] lu;
  private final double[] size;
  private final int[] pivots;

  NewtonMatrix(int n) {
    this.n = n;
    lu = new double[n * n];
    size = new double[n];
    pivots = new int[n];
  }

  /** Factors the matrix, judging each row's pivot relative to its state. */
  void factor(double[] jacobian, double a, double[] state) {
    for (int i = 0; i < lu.length; i++) {
      lu[i] = -a * jacobian[i];
    }
    for (int i = 0; i < n; i++) {
      lu[i * n + i] += 1;
      size[i] = Math.abs(state[i]) + ErrorScale.NEGLIGIBLE;
    }
    for (int column = 0; column < n; column++) {
      pivot(column);
      double inverse = 1 / lu[column * n + column];
      lu[column * n + column] = inverse;
      for (int row = column + 1; row < n; row++) {
        double factor = lu[row * n + column] * inverse;
        lu[row * n + column] = factor;
        for (int j = column + 1; factor != 0 && j < n; j++) {
          lu[row * n + j] -= factor * lu[column * n + j];
        }
      }
    }
  }

  private void pivot(int column) {
    int best = column;
    for (int row = column + 1; row < n; row++) {
      if (Math.abs(lu[row * n + column]) * size[best]
          > Math.abs(lu[best * n + column]) * size[row]) {
        best = row;
      }
    }
    pivots[column] = best;
    if (best != column) {
      swap(size, column, best);
      for (int j = 0; j < n; j++) {
        swap(lu, column * n + j, best * n + j);
      }
    }
  }

  /** Replaces b with the solution of (I - a J) x = b. */
  void solve(double[] b) {
    for (int i = 0; i < n; i++) {
      swap(b, i, pivots[i]);
      for (int j = 0; j < i; j++) {
        b[i] -= lu[i * n + j] * b[j];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        b[i] -= lu[i * n + j] * b[j];
      }
      b[i] *= lu[i * n + i];
    }
  }

  /** Replaces b with the solution of x (I - a J) = b. */
  void solveTransposed(double[] b) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        b[i] -= lu[j * n + i] * b[j];
      }
      b[i] *= lu[i * n + i];
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        b[i] -= lu[j * n + i] * b[j];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      swap(b, i, pivots[i]);
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
