package org.virotrace.api.optimizer;

/**
 * Where an optimizer stopped.
 *
 * @param converged false if it gave up or ran out of iterations
 * @param reason why it stopped, as a clause such as "the gradient is below the tolerance"
 */
public record Minimum(Point point, boolean converged, String reason) {}
