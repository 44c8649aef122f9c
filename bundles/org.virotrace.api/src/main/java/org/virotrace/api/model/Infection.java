package org.virotrace.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How an infection begins. A model that has one is fitted from the moment of infection, so that its
 * priors speak of the days since then, whenever the patient was first seen.
 *
 * @param seeds the start values that the infection sets, in the order in which they are worked out;
 *     the model's priors for these are not used
 * @param delay the usual days from infection to the first positive sample
 * @param delaySpread the standard deviation of that delay's natural logarithm
 */
public record Infection(List<Seed> seeds, UsualCourse course, double delay, double delaySpread) {
  public Infection {
    seeds = List.copyOf(seeds);
    if (!(delay > 0 && delaySpread > 0 && Double.isFinite(delay + delaySpread))) {
      throw new IllegalArgumentException("An infection needs a positive delay and spread.");
    }
  }

  /** The value of the state of that name at infection. */
  public record Seed(String state, StartValue value) {}

  /** A start value that may depend on what is fitted. It must be smooth and thread-safe. */
  @ConsumerType
  @FunctionalInterface
  public interface StartValue {
    /** The value, from the constants and the start values so far. */
    double of(double[] constants, double[] state);
  }
}
