package org.virotrace.api.run;

import org.virotrace.api.data.Sample;

/**
 * A sample beside the model's value.
 *
 * @param used false if it plays no part in the fit. Before the model's start, {@code fitted} is
 *     extrapolated.
 */
public record FittedSample(Sample sample, double fitted, boolean used) {}
