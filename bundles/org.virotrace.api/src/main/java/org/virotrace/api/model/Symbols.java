package org.virotrace.api.model;

import java.util.List;

/**
 * What a model's symbols are called and what they mean.
 *
 * @param observables the first is the main one: a fit needs samples of it, and it tells when the
 *     infection became detectable
 */
public record Symbols(
    List<State> states, List<Constant> constants, List<Observable> observables, Control control) {
  public Symbols {
    states = List.copyOf(states);
    constants = List.copyOf(constants);
    observables = List.copyOf(observables);
    if (states.isEmpty() || observables.isEmpty()) {
      throw new IllegalArgumentException("A model needs at least one state and one observable.");
    }
  }

  /** The constants' default values. */
  public double[] defaultConstants() {
    return constants.stream().mapToDouble(Constant::value).toArray();
  }

  /** The states' default start values. */
  public double[] defaultStart() {
    return states.stream().mapToDouble(State::start).toArray();
  }
}
