package org.virotrace.solver;

import org.virotrace.api.solver.OdeSystem;

/**
 * The adjoint of one stage k = f(Y, inputs): from the weights of k, those of Y and of the inputs.
 */
final class StageAdjoint {
  private final OdeSystem system;
  private final int n;
  private final int inputs;
  private final double[] stage;
  private final double[] byState;
  private final double[] byInput;

  StageAdjoint(OdeSystem system) {
    this.system = system;
    n = system.states().size();
    inputs = system.inputs();
    stage = new double[n];
    byState = new double[n * n];
    byInput = new double[n * inputs];
  }

  /** Evaluates the derivatives at a stage state on the tape. */
  void moveTo(double time, double control, double[] tape, int offset) {
    System.arraycopy(tape, offset, stage, 0, n);
    system.ratesByState(time, stage, control, byState);
    system.ratesByInput(time, stage, control, byInput);
  }

  double[] stage() {
    return stage;
  }

  double[] jacobian() {
    return byState;
  }

  /** For each row of weights w: writes w df/dY, and adds w df/dinputs. */
  void apply(int rows, double[] weights, double[] stageWeights, double[] inputWeights) {
    int r = 0;
    for (; r + 3 <= rows; r += 3) {
      threeRows(weights, r * n, byState, n, stageWeights, r * n, false);
      threeRows(weights, r * n, byInput, inputs, inputWeights, r * inputs, true);
    }
    for (; r < rows; r++) {
      oneRow(weights, r * n, byState, n, stageWeights, r * n, false);
      oneRow(weights, r * n, byInput, inputs, inputWeights, r * inputs, true);
    }
  }

  private void oneRow(
      double[] left, int from, double[] right, int columns, double[] out, int to, boolean add) {
    int end = from + n;
    for (int j = 0; j < columns; j++) {
      double sum = add ? out[to + j] : 0;
      for (int i = from, at = j; i < end; i++, at += columns) {
        sum += left[i] * right[at];
      }
      out[to + j] = sum;
    }
  }

  /**
   * Three sums fit in registers, and share each entry of the right matrix; many of those are zero.
   */
  private void threeRows(
      double[] left, int from, double[] right, int columns, double[] out, int to, boolean add) {
    int size = n;
    int end = from + size;
    for (int j = 0; j < columns; j++) {
      double first = 0;
      double second = 0;
      double third = 0;
      for (int i = from, at = j; i < end; i++, at += columns) {
        double entry = right[at];
        if (entry != 0) {
          first += left[i] * entry;
          second += left[i + size] * entry;
          third += left[i + 2 * size] * entry;
        }
      }
      int at = to + j;
      out[at] = add ? out[at] + first : first;
      out[at + columns] = add ? out[at + columns] + second : second;
      out[at + 2 * columns] = add ? out[at + 2 * columns] + third : third;
    }
  }
}
