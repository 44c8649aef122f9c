package org.virotrace.api.model;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One solution of a model, at increasing times that are at most a day apart. It is valid only during
 * the call that receives it. Indices of states, observables and constants follow the model's {@link
 * Symbols}.
 */
@ProviderType
public interface Course {
  /** The number of times. */
  int size();

  /** In days, on the data's axis. */
  double time(int index);

  double state(int state, int index);

  /** The log10 of an observable. */
  double log10(int observable, int index);

  /** The control just after the time; at the last time, just before it. */
  double control(int index);

  /** The constant's value; it varies only under a {@link Forcing}. */
  double constant(int constant, int index);
}
