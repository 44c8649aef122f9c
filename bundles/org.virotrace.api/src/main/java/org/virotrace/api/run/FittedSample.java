package org.virotrace.api.run;

import org.virotrace.api.data.Sample;

/**
 * A sample beside the model's value.
 *
 * @param used false for a sample from before the model's start; {@code fitted} is then extrapolated
 */
public record FittedSample(Sample sample, double fitted, boolean used) {}
