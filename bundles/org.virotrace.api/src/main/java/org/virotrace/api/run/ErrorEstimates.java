package org.virotrace.api.run;

/**
 * The paper's a posteriori estimates, with C_I = 1. Its theorems assume a convexity that these
 * problems lack, so they are not guarantees.
 *
 * @param functional Theorem 1: of the error in the objective
 * @param jump Theorem 2: of the L2 error in the control, from its jumps
 * @param residual Theorem 3: of the L2 error in the control, from the residual
 * @param lipschitz the constant D of Theorem 2, from gradient differences along the iterates
 */
public record ErrorEstimates(double functional, double jump, double residual, double lipschitz) {}
