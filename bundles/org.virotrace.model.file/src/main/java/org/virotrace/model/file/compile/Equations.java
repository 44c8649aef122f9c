package org.virotrace.model.file.compile;

import org.virotrace.api.model.Model;

/** What generated classes implement: the numeric methods of a {@link Model}, in one shape. */
public interface Equations {
  /** Writes f. */
  void rates(double time, double[] state, double control, double[] constants, double[] out);

  /** Writes df/dx. */
  void ratesByState(double time, double[] state, double control, double[] constants, double[] out);

  /** Writes df/dE. */
  void ratesByControl(
      double time, double[] state, double control, double[] constants, double[] out);

  /** Writes df/dp. */
  void ratesByConstant(
      double time, double[] state, double control, double[] constants, double[] out);

  /** Writes g, which does not depend on the control. */
  void observe(double time, double[] state, double control, double[] constants, double[] out);

  /** Writes dg/dx. */
  void observeByState(
      double time, double[] state, double control, double[] constants, double[] out);

  /** Writes dg/dp. */
  void observeByConstant(
      double time, double[] state, double control, double[] constants, double[] out);
}
