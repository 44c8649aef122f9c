package org.virotrace.api.model;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;

/**
 * A model's prescribed functions of time, which may lean on the data: the paper's d(t) and E0(t).
 */
@ConsumerType
public interface Forcing {
  /** The parameters of these functions. */
  List<Setting> settings();

  /** The control as the published problem bounds it, given the model's usual one. */
  default Control control(Control usual) {
    return usual;
  }

  /**
   * The functions for one patient.
   *
   * @param constants the model's constants as set
   * @param log10Data the interpolated measurements of each observable that has any, in log10
   */
  Schedule schedule(Settings settings, Doubles constants, Map<String, Curve> log10Data);

  /** The functions for one patient. Time counts from the first sample. Thread-safe. */
  @ConsumerType
  interface Schedule {
    /** The initial guess for the control, to which the regularisation also pulls. */
    double guess(double time);

    /** Overwrites the constants that vary with their values at the time. */
    void vary(double time, double[] constants);

    /** Functions worth plotting beside the guess, by name. */
    Map<String, DoubleUnaryOperator> curves();
  }
}
