package org.virotrace.optimizer;

import java.util.Arrays;
import org.virotrace.api.optimizer.Point;
import org.virotrace.api.optimizer.Problem;

/** The conjugate directions d = -G + beta d, with beta = |G|^2 / |G_before|^2. */
final class Directions {
  /** Powell's test: gradients that overlap more than this have lost their conjugacy. */
  private static final double OVERLAP = 0.6;

  private final Problem problem;
  private double[] derivative = new double[0];
  private double[] gradient = new double[0];
  private double[] direction = new double[0];
  private double squaredNorm;
  private boolean steepest;

  Directions(Problem problem) {
    this.problem = problem;
  }

  /** Finds the direction from the next iterate, and returns the norm of the gradient there. */
  double moveTo(Point point, double gamma) {
    double[] before = gradient;
    double squaredBefore = squaredNorm;
    double[] z = point.unknowns();
    boolean[] held = point.blocked(gamma);
    derivative = point.derivative(gamma);
    gradient = problem.gradient(derivative, held);
    // In an inner product that couples the cells, the gradient can lead through a bound that the
    // derivative does not.
    while (holdOutward(z, held)) {
      gradient = problem.gradient(derivative, held);
    }
    squaredNorm = problem.inner(gradient, gradient);
    steepest = false;
    if (before.length == 0 || Math.abs(problem.inner(gradient, before)) > OVERLAP * squaredNorm) {
      restart();
    } else {
      double beta = squaredNorm / squaredBefore;
      for (int i = 0; i < z.length; i++) {
        double move = beta * direction[i] - gradient[i];
        direction[i] = held[i] || leaves(z, i, move) ? 0 : move;
      }
      if (!(slope() < 0)) {
        restart();
      }
    }
    return Math.sqrt(squaredNorm);
  }

  private boolean holdOutward(double[] z, boolean[] held) {
    boolean any = false;
    for (int i = 0; i < z.length; i++) {
      if (!held[i] && leaves(z, i, -gradient[i])) {
        held[i] = true;
        any = true;
      }
    }
    return any;
  }

  private boolean leaves(double[] z, int i, double move) {
    return move < 0 && z[i] <= problem.lower().get(i) || move > 0 && z[i] >= problem.upper().get(i);
  }

  /** Turns to steepest descent; false if the direction already was that. */
  boolean restart() {
    if (steepest) {
      return false;
    }
    direction = new double[gradient.length];
    Arrays.setAll(direction, i -> -gradient[i]);
    steepest = true;
    return true;
  }

  double[] direction() {
    return direction;
  }

  /** (G, d): the objective's derivative along the direction. */
  double slope() {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      sum += derivative[i] * direction[i];
    }
    return sum;
  }
}
