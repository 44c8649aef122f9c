package org.virotrace.solver;

import java.util.Arrays;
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
    for (int r = 0; r < rows; r++) {
      Arrays.fill(stageWeights, r * n, (r + 1) * n, 0);
    }
    addProduct(rows, weights, byState, n, stageWeights);
    addProduct(rows, weights, byInput, inputs, inputWeights);
  }

  private void addProduct(int rows, double[] left, double[] right, int columns, double[] out) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < columns; j++) {
        double entry = right[i * columns + j];
        // Most states do not act on each other.
        if (entry != 0) {
          for (int r = 0; r < rows; r++) {
            out[r * columns + j] += left[r * n + i] * entry;
          }
        }
      }
    }
  }
}
