package org.virotrace.solver;

import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.SolveException;

/**
 * Chooses the steps across each segment, and records them for the adjoint.
 *
 * <p>What is left of a segment is always divided into a whole number of equal steps. So a small
 * change of the inputs leaves the steps as they are, and the adjoint, which holds them fixed, is
 * the exact derivative of the result.
 */
final class SteppingIntegrator implements Integrator {
  /** Attempts allowed in a day, beyond those that the longest step demands. */
  private static final int ATTEMPTS = 20_000;

  /** Keeps the exponent and the three leading bits of a double. */
  private static final long THREE_BITS = -1L << 50;

  private final OdeSystem system;
  private final ErrorScale scale;
  private final Scheme mild;
  private final Scheme stiff;
  private final double maxStep;

  /** Over a segment of this many decay times, implicit steps cost about what explicit ones do. */
  private final double breakEven;

  private final Tape tape;
  private final double[] jacobian;
  private double[] state;
  private double[] rate;
  private double[] next;
  private double[] nextRate;
  private Scheme scheme;
  private double time;
  private double proposal;
  private double stableStep = Double.POSITIVE_INFINITY;
  private double rateControl;

  /** Uses the second scheme where the system is stiff and the first elsewhere; they may be one. */
  SteppingIntegrator(
      OdeSystem system, ErrorScale scale, Scheme mild, Scheme stiff, double maxStep) {
    this.system = system;
    this.scale = scale;
    this.mild = mild;
    this.stiff = stiff;
    this.maxStep = maxStep;
    breakEven = 2.5 * Math.pow(scale.tolerance(), -1.0 / stiff.errorOrder());
    int n = system.states().size();
    tape = new Tape(n);
    jacobian = new double[n * n];
    state = new double[n];
    rate = new double[n];
    next = new double[n];
    nextRate = new double[n];
    scheme = mild;
  }

  @Override
  public void start(double startTime, double[] startState) {
    System.arraycopy(startState, 0, state, 0, state.length);
    time = startTime;
    proposal = maxStep;
    rateControl = Double.NaN;
    scheme = mild;
    scale.start(state);
    tape.clear();
  }

  @Override
  public void advance(double until, double control, double[] out) throws SolveException {
    if (control != rateControl) {
      system.rates(time, state, control, rate);
      rateControl = control;
      for (double value : rate) {
        if (!Double.isFinite(value)) {
          throw failure("the model's rates are not finite");
        }
      }
    }
    double length = until - time;
    double budget = ATTEMPTS * Math.max(1, length) + length / maxStep;
    for (int attempts = 0; time < until; attempts++) {
      if (attempts > budget) {
        throw failure("the solution changes too fast to follow");
      }
      if (attempts % 8 == 0) {
        chooseScheme(length, control);
      }
      step(until, control);
    }
    tape.endSegment(control);
    System.arraycopy(state, 0, out, 0, state.length);
  }

  private void step(double until, double control) throws SolveException {
    double longest = Math.min(proposal, stableStep);
    if (longest < maxStep && 8 * longest < until - time) {
      // With many pieces their number would follow every small change, so the length is rounded
      // too.
      longest = Double.longBitsToDouble(Double.doubleToRawLongBits(longest) & THREE_BITS);
    }
    double pieces = Math.max(1, Math.ceil((until - time) / longest - 1e-9));
    double h = (until - time) / pieces;
    double error = scheme.attempt(time, h, control, state, rate, next, nextRate);
    int negative = error <= 1 ? scale.negativeIn(next) : -1;
    if (!(error <= 1) || negative >= 0) {
      proposal = h * (error > 1 ? Math.max(0.1, growth(error)) : 0.25);
      if (proposal < 1e-14 * Math.max(1e-6, Math.abs(time))) {
        throw failure(
            negative >= 0
                ? system.states().get(negative).name() + " would become negative"
                : "no step is short enough, as when a state blows up or runs into zero");
      }
      return;
    }
    if (!tape.add(scheme, time, h)) {
      throw failure("it needs more steps than fit in memory");
    }
    time = pieces == 1 ? until : time + h;
    double[] swap = state;
    state = next;
    next = swap;
    swap = rate;
    rate = nextRate;
    nextRate = swap;
    scale.update(state);
    // A step cut short by the segment's end says little about longer ones.
    proposal =
        Math.min(
            maxStep, error < 1e-4 ? Math.max(proposal, 5 * h) : h * Math.min(5, growth(error)));
  }

  private double growth(double error) {
    return 0.9 * Math.pow(error, -1.0 / scheme.errorOrder());
  }

  /**
   * On a smooth solution the error estimate lets an explicit step stray beyond its stability limit.
   * The state is still right, but its derivatives are not, so the limit is imposed outright.
   */
  private void chooseScheme(double length, double control) {
    if (Double.isFinite(mild.stabilityLimit())) {
      double fastest = fastestRate(control);
      scheme = fastest * length > breakEven ? stiff : mild;
      stableStep = scheme.stabilityLimit() / fastest;
    }
  }

  /** Gershgorin's bound on the Jacobian's eigenvalues, in a form that ignores the states' units. */
  private double fastestRate(double control) {
    int n = state.length;
    system.ratesByState(time, state, control, jacobian);
    double fastest = 0;
    for (int i = 0; i < n; i++) {
      double radius = -jacobian[i * n + i];
      for (int j = 0; j < n; j++) {
        radius += j == i ? 0 : Math.sqrt(Math.abs(jacobian[i * n + j] * jacobian[j * n + i]));
      }
      // An infinite derivative, as of a root at zero, is left to the error control.
      fastest = radius > fastest && Double.isFinite(radius) ? radius : fastest;
    }
    return fastest;
  }

  private SolveException failure(String cause) {
    return new SolveException(cause, time, system.states(), state);
  }

  @Override
  public void pullBack(int segment, int rows, double[] byState, double[] byInput) {
    tape.pullBack(segment, rows, byState, byInput);
  }

  @Override
  public int steps() {
    return tape.steps();
  }
}
