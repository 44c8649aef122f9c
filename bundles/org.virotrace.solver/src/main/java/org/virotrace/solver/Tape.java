package org.virotrace.solver;

import java.util.Arrays;
import java.util.Objects;

/** The accepted steps of one solve. Its arrays are kept from solve to solve. */
final class Tape {
  /** 64 MB. */
  private static final int MAX_VALUES = 1 << 23;

  private final int states;

  /** For each step: its time, its length and its stage states. */
  private double[] values = new double[4096];

  private int[] offsets = new int[64];
  private Scheme[] schemes = new Scheme[64];
  private int[] segmentEnds = new int[64];
  private double[] controls = new double[64];
  private int used;
  private int steps;
  private int segments;

  Tape(int states) {
    this.states = states;
  }

  void clear() {
    used = 0;
    steps = 0;
    segments = 0;
  }

  int steps() {
    return steps;
  }

  /** Records the scheme's last attempt; false if the tape is full. */
  boolean add(Scheme scheme, double time, double h) {
    double[][] stages = scheme.stages();
    int end = used + 2 + stages.length * states;
    if (end > values.length) {
      if (end > MAX_VALUES) {
        return false;
      }
      values = Arrays.copyOf(values, Math.min(MAX_VALUES, 2 * end));
    }
    if (steps == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * steps);
      schemes = Arrays.copyOf(schemes, 2 * steps);
    }
    values[used] = time;
    values[used + 1] = h;
    for (int stage = 0; stage < stages.length; stage++) {
      System.arraycopy(stages[stage], 0, values, used + 2 + stage * states, states);
    }
    offsets[steps] = used;
    schemes[steps++] = scheme;
    used = end;
    return true;
  }

  void endSegment(double control) {
    if (segments == controls.length) {
      segmentEnds = Arrays.copyOf(segmentEnds, 2 * segments);
      controls = Arrays.copyOf(controls, 2 * segments);
    }
    segmentEnds[segments] = steps;
    controls[segments++] = control;
  }

  void pullBack(int segment, int rows, double[] byState, double[] byInput) {
    Objects.checkIndex(segment, segments);
    int first = segment == 0 ? 0 : segmentEnds[segment - 1];
    for (int step = segmentEnds[segment] - 1; step >= first; step--) {
      int at = offsets[step];
      schemes[step].pullBack(
          values[at], values[at + 1], controls[segment], values, at + 2, rows, byState, byInput);
    }
  }
}
