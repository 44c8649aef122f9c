package org.virotrace.engine.formulation;

/** The map from the unknown u that is fitted to the control E, and the bounds of both. */
public record ControlScale(Kind kind, double lower, double upper) {
  /** The logit stops about 1e-4 of the range short of each bound. */
  private static final double LOGIT_LIMIT = 9;

  /** The scales. */
  public enum Kind {
    LINEAR,
    LOG,
    LOGIT
  }

  /** The logarithm if the control is positive, and otherwise the logit. */
  public static ControlScale relative(double lower, double upper) {
    return new ControlScale(lower > 0 ? Kind.LOG : Kind.LOGIT, lower, upper);
  }

  public double control(double unknown) {
    double value =
        switch (kind) {
          case LINEAR -> unknown;
          case LOG -> Math.exp(unknown);
          case LOGIT -> lower + (upper - lower) / (1 + Math.exp(-unknown));
        };
    return clamp(value, lower, upper);
  }

  /** The unknown for a control, which is first brought within the bounds. */
  public double unknown(double control) {
    double value = clamp(control, lower, upper);
    return switch (kind) {
      case LINEAR -> value;
      case LOG -> Math.log(value);
      case LOGIT -> clamp(Math.log((value - lower) / (upper - value)), -LOGIT_LIMIT, LOGIT_LIMIT);
    };
  }

  /** dE/du at a control. */
  public double slope(double control) {
    return switch (kind) {
      case LINEAR -> 1;
      case LOG -> control;
      case LOGIT -> (control - lower) * (upper - control) / (upper - lower);
    };
  }

  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }
}
