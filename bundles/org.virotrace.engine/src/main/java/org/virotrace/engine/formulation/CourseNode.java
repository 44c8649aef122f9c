package org.virotrace.engine.formulation;

/**
 * One step of the course prior's filter. Its memory f sums up the solution at the earlier nodes:
 *
 * <pre>
 * e = y - mean - loadings . D f,     then     f = D f + gains e
 * </pre>
 *
 * <p>where D lets the last entry decay. The term's loss is that of the surprise e.
 */
public final class CourseNode {
  private final double decay;

  /** Times D. */
  private final double[] loadings;

  private final double[] gains;

  CourseNode(double decay, double[] loadings, double[] gains) {
    this.decay = decay;
    this.loadings = loadings.clone();
    this.loadings[loadings.length - 1] *= decay;
    this.gains = gains;
  }

  /** The length of the memory. */
  public int size() {
    return gains.length;
  }

  /** An entry of D. */
  public double decay(int index) {
    return index == gains.length - 1 ? decay : 1;
  }

  /** An entry of D times the loadings. */
  public double loading(int index) {
    return loadings[index];
  }

  public double gain(int index) {
    return gains[index];
  }

  /** What the memory, which begins at the offset, adds to the mean. */
  public double expected(double[] memory, int offset) {
    double sum = 0;
    for (int i = 0; i < gains.length; i++) {
      sum += loadings[i] * memory[offset + i];
    }
    return sum;
  }

  /** Moves the memory past this node. */
  public void remember(double surprise, double[] memory, int offset) {
    for (int i = 0; i < gains.length; i++) {
      memory[offset + i] = decay(i) * memory[offset + i] + gains[i] * surprise;
    }
  }

  /**
   * The adjoint of this step. It takes the derivative of the later losses by the memory back across
   * the node, and returns the derivative by y of this loss, whose slope is given, and those.
   */
  public double pullBack(double slope, double[] byMemory) {
    double total = slope;
    for (int i = 0; i < gains.length; i++) {
      total += gains[i] * byMemory[i];
    }
    for (int i = 0; i < gains.length; i++) {
      byMemory[i] = decay(i) * byMemory[i] - loadings[i] * total;
    }
    return total;
  }
}
