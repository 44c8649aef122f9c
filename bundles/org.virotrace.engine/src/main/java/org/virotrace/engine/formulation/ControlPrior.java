package org.virotrace.engine.formulation;

import java.util.function.DoubleUnaryOperator;
import org.virotrace.api.Doubles;

/**
 * What is assumed of the control before the data: a centre, and weights for the distance from it.
 * All is on the fitted scale, with time in days after the start.
 */
public sealed interface ControlPrior {
  /** The centre, which is also the initial guess. */
  double centre(double time);

  /** The weight of a cell's squared distance from the centre. */
  double anchor(Doubles mesh, int cell);

  /** The weight of the squared increment of that distance from the cell before. */
  double coupling(Doubles mesh, int cell);

  /**
   * What a residual that varies within a cell is multiplied by, so that its L2 norm is its norm
   * dual to the prior's: the one that bounds the control's error.
   */
  double dualScale(double from, double to);

  /** The paper's Tikhonov term: the squared L2 distance from a guess. */
  record Tikhonov(DoubleUnaryOperator guess) implements ControlPrior {
    @Override
    public double centre(double time) {
      return guess.applyAsDouble(time);
    }

    @Override
    public double anchor(Doubles mesh, int cell) {
      return mesh.get(cell + 1) - mesh.get(cell);
    }

    @Override
    public double coupling(Doubles mesh, int cell) {
      return 0;
    }

    @Override
    public double dualScale(double from, double to) {
      return 1;
    }
  }

  /**
   * A random walk that calms down as the infection settles: its increments have the standard
   * deviation smoothness / (1 + t / settling) per root day, with t counted from the onset.
   *
   * @param spread the standard deviation of the first value
   */
  record RandomWalk(double level, double spread, double smoothness, double onset, double settling)
      implements ControlPrior {
    public RandomWalk withSmoothness(double value) {
      return new RandomWalk(level, spread, value, onset, settling);
    }

    @Override
    public double centre(double time) {
      return level;
    }

    @Override
    public double anchor(Doubles mesh, int cell) {
      return cell == 0 ? 1 / (spread * spread) : 0;
    }

    @Override
    public double coupling(Doubles mesh, int cell) {
      return 1
          / variance(
              (mesh.get(cell - 1) + mesh.get(cell)) / 2, (mesh.get(cell) + mesh.get(cell + 1)) / 2);
    }

    /** By Poincare's inequality: the prior all but forbids a wiggle within a narrow cell. */
    @Override
    public double dualScale(double from, double to) {
      return Math.sqrt(variance(from, to) * (to - from)) / Math.PI;
    }

    private double variance(double from, double to) {
      double early = Math.max(0, Math.min(to, onset) - from);
      double a = Math.max(0, from - onset);
      double b = Math.max(0, to - onset);
      double late = (b - a) / ((1 + a / settling) * (1 + b / settling));
      return smoothness * smoothness * (early + late);
    }
  }
}
