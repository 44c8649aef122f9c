package org.virotrace.api.optimizer;

import org.osgi.annotation.versioning.ProviderType;

/** The objective at one value of the unknowns. The adjoint is solved when first needed. */
@ProviderType
public interface Point {
  /** A copy of the unknowns. */
  double[] unknowns();

  /** J, which is finite. */
  double objective(double gamma);

  /** dJ/dz_i, exact for the discrete problem. */
  double[] derivative(double gamma);

  /** The unknowns that lie on a bound which blocks their descent. */
  boolean[] blocked(double gamma);

  /**
   * Minimises the Gauss-Newton model of J round this point, in time linear in the cells.
   *
   * @param damping the Levenberg-Marquardt weight, 0 or more, of the step's squared length
   */
  NewtonStep gaussNewton(double gamma, double damping);
}
