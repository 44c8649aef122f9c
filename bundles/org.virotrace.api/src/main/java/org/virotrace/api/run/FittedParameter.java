package org.virotrace.api.run;

/**
 * A fitted constant or start value.
 *
 * @param priorSpread in the natural logarithm
 * @param determined false if the data hardly narrow the prior
 */
public record FittedParameter(
    Estimate estimate, double priorCentre, double priorSpread, boolean determined) {}
