package org.virotrace.api.model;

/**
 * A state variable.
 *
 * @param start its default value at the start
 * @param signed true if it may be negative. Solvers keep all others, such as counts and
 *     concentrations, from going below zero and control their relative error.
 */
public record State(String name, String label, String unit, double start, boolean signed) {
  /** A state that is never negative. */
  public State(String name, String label, String unit, double start) {
    this(name, label, unit, start, false);
  }

  /** The name of its start value in settings and priors: {@code V0} for {@code V}. */
  public String startName() {
    return name + "0";
  }
}
