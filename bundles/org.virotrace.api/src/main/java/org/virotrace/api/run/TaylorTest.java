package org.virotrace.api.run;

import org.virotrace.api.Doubles;

/**
 * The remainder |J(z + h v) - J(z) - h J'(z) v| as h is halved. It falls with order 2 if the
 * derivative is right, and with order 1 if not.
 *
 * @param order the order observed at the small steps
 */
public record TaylorTest(Doubles steps, Doubles remainders, double order, boolean passed) {}
