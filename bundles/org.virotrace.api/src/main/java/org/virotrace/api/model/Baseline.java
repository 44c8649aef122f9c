package org.virotrace.api.model;

import java.util.OptionalDouble;

/** What the data say about the start, for centring priors. */
@FunctionalInterface
public interface Baseline {
  /** The observable's level near the start, not in logs; nothing if it was not measured. */
  OptionalDouble of(String observable);
}
