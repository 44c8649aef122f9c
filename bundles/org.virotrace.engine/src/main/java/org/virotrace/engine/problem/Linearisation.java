package org.virotrace.engine.problem;

import java.util.Arrays;
import java.util.List;
import org.virotrace.api.solver.Integrator;
import org.virotrace.engine.formulation.ControlScale;
import org.virotrace.engine.formulation.Parameters;

/**
 * The model, linearised along one solution. A perturbation s holds the states, the present cell's
 * unknown and the fitted constants. Positive states are perturbed in their logarithms, in which
 * exponential growth is linear and the linearisation holds far.
 */
public final class Linearisation {
  private final StopTimes stops;
  private final Shooting.Path path;
  private final int n;
  private final int width;
  private final boolean[] signed;

  /** For each segment, n rows: the derivative of the states at its end by s at its start. */
  private final double[] transitions;

  /** For each term, the derivative of its log10 by s. */
  private final double[] gradients;

  /** For each fitted parameter, its place in s at the start. */
  private final int[] slots;

  Linearisation(Solution solution) {
    MeshProblem problem = solution.problem();
    stops = problem.stops();
    path = solution.path();
    Integrator integrator = problem.shooting().recordOf(path);
    TermGradients terms = new TermGradients(solution);
    n = terms.states();
    width = terms.width();
    signed = new boolean[n];
    for (int i = 0; i < n; i++) {
      signed[i] = problem.formulation().symbols().states().get(i).signed();
    }
    List<Parameters.Free> free = problem.formulation().parameters().free();
    slots = new int[free.size()];
    Arrays.setAll(slots, i -> free.get(i).isStart() ? free.get(i).targets().get(0) : n + 1 + i);
    transitions = new double[stops.segments() * n * width];
    gradients = new double[stops.terms() * width];
    findTransitions(integrator, problem.formulation().scale());
    for (int stop = 0; stop <= stops.segments(); stop++) {
      for (int i = stops.firstTerm(stop); i < stops.firstTerm(stop + 1); i++) {
        rescale(stop, terms.log10Gradient(stop, stops.term(i).observable()), gradients, i * width);
      }
    }
  }

  private void findTransitions(Integrator integrator, ControlScale scale) {
    int inputs = width - n;
    double[] byState = new double[n * n];
    double[] byInput = new double[n * inputs];
    for (int k = 0; k < stops.segments(); k++) {
      Arrays.fill(byState, 0);
      Arrays.fill(byInput, 0);
      for (int i = 0; i < n; i++) {
        byState[i * n + i] = 1 / unit(k + 1, i);
      }
      integrator.pullBack(k, n, byState, byInput);
      double slope = scale.slope(path.controls()[stops.cell(k)]);
      for (int i = 0; i < n; i++) {
        int row = (k * n + i) * width;
        for (int j = 0; j < n; j++) {
          transitions[row + j] = byState[i * n + j] * unit(k, j);
        }
        System.arraycopy(byInput, i * inputs, transitions, row + n, inputs);
        transitions[row + n] *= slope;
      }
    }
  }

  /** Turns derivatives by the states and inputs at a stop into derivatives by s. */
  public void rescale(int stop, double[] row, double[] out, int offset) {
    for (int j = 0; j < width; j++) {
      out[offset + j] = j < n ? row[j] * unit(stop, j) : row[j];
    }
  }

  /**
   * Fitted start values are positive, so at the start even a signed state can use its logarithm.
   */
  private boolean inLogs(int stop, int state) {
    return (stop == 0 || !signed[state]) && path.states()[stop * n + state] > 0;
  }

  private double unit(int stop, int state) {
    return inLogs(stop, state) ? path.states()[stop * n + state] : 1;
  }

  /** The perturbation that takes a state of this solution to the given value. */
  double perturbation(int stop, int state, double value) {
    double here = path.states()[stop * n + state];
    return inLogs(stop, state) ? Math.log(Math.max(value, Double.MIN_NORMAL) / here) : value - here;
  }

  /** The inverse of {@link #perturbation}. */
  public double perturbed(int stop, int state, double perturbation) {
    double here = path.states()[stop * n + state];
    return inLogs(stop, state) ? here * Math.exp(perturbation) : here + perturbation;
  }

  /** Carries s across a segment, using the first n entries of the scratch array. */
  public void advance(int segment, double[] s, double[] scratch) {
    for (int i = 0; i < n; i++) {
      int row = (segment * n + i) * width;
      double sum = 0;
      for (int j = 0; j < width; j++) {
        sum += transitions[row + j] * s[j];
      }
      scratch[i] = sum;
    }
    System.arraycopy(scratch, 0, s, 0, n);
  }

  /** Carries a derivative by s back across a segment; the scratch array as above. */
  void retreat(int segment, double[] p, double[] scratch) {
    for (int i = 0; i < n; i++) {
      scratch[i] = p[i];
      p[i] = 0;
    }
    for (int i = 0; i < n; i++) {
      int row = (segment * n + i) * width;
      for (int j = 0; j < width; j++) {
        p[j] += scratch[i] * transitions[row + j];
      }
    }
  }

  /** The misfit's derivative by all unknowns. */
  double[] derivative() {
    double[] out = new double[path.unknowns().length];
    double[] p = new double[width];
    double[] scratch = new double[n];
    for (int stop = stops.segments(); stop >= 0; stop--) {
      if (stop < stops.segments()) {
        retreat(stop, p, scratch);
        out[stops.cell(stop)] += p[n];
        p[n] = 0;
      }
      for (int i = stops.firstTerm(stop); i < stops.firstTerm(stop + 1); i++) {
        double slope = stops.term(i).slope(path.predicted()[i]);
        for (int j = 0; j < width; j++) {
          p[j] += slope * gradients[i * width + j];
        }
      }
    }
    for (int i = 0; i < slots.length; i++) {
      out[stops.cells() + i] = p[slots[i]];
    }
    return out;
  }

  public StopTimes stops() {
    return stops;
  }

  Shooting.Path path() {
    return path;
  }

  /** The number of states, which is also the place of the cell's unknown in s. */
  public int states() {
    return n;
  }

  public int width() {
    return width;
  }

  public double[] transitions() {
    return transitions;
  }

  public double[] gradients() {
    return gradients;
  }

  public int[] slots() {
    return slots;
  }
}
