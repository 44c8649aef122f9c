package org.virotrace.api.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One person's measurements.
 *
 * @param samples kept sorted by time, observable and value, so that the order of rows never matters
 * @param settings this patient's own values, which replace the defaults of a model's forcing and of
 *     {@code infection.day}; other keys are not used
 */
public record Patient(
    String id, List<Sample> samples, Origin origin, Map<String, String> settings) {
  public Patient {
    samples =
        samples.stream()
            .sorted(
                Comparator.comparingDouble(Sample::time)
                    .thenComparing(Sample::observable)
                    .thenComparingDouble(Sample::value)
                    .thenComparing(Sample::censoring))
            .toList();
    settings = Map.copyOf(settings);
  }

  public Patient(String id, List<Sample> samples, Origin origin) {
    this(id, samples, origin, Map.of());
  }

  /** The samples of one observable, in order of time. */
  public List<Sample> samplesOf(String observable) {
    return samples.stream().filter(sample -> sample.observable().equals(observable)).toList();
  }
}
