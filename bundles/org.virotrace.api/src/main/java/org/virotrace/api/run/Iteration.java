package org.virotrace.api.run;

/**
 * The state of an optimizer after a step.
 *
 * @param gradientNorm without the unknowns that a bound blocks
 * @param relativeChange of the control in the step, in the L2 norm; 0 at the start
 */
public record Iteration(
    double objective, double gradientNorm, double relativeChange, double gamma) {}
