package org.virotrace.api.run;

/**
 * What was spent. The counts repeat exactly; the seconds do not.
 *
 * @param solves forward solves
 * @param adjoints backward solves, for a gradient or a Gauss-Newton model
 * @param steps the solver's steps in the forward solves
 */
public record Work(long iterations, long solves, long adjoints, long steps, double seconds) {}
