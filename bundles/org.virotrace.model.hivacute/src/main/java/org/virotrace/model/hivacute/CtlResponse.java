package org.virotrace.model.hivacute;

import static org.virotrace.model.hivacute.HivAcute.D;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Forcing;

/**
 * The paper's model of the cytotoxic T-lymphocyte response. The defaults are its patient 2's.
 *
 * <pre>
 * f(t)  = beta / (1 + kappa exp(-(t - t1) / dT1)) - beta / (1 + kappa exp(-(t - t2) / dT2))
 * d1(t) = f(t) log10 V(t) from t1 on, with the measured V and kappa = 1 + 1e5 beta
 * d(t)  = d + d1(t),   E0(t) = e0 + d1(t)
 * </pre>
 */
final class CtlResponse implements Forcing {
  private static final Setting BETA =
      Setting.number("ctl.beta", "CTL strength", 0.1, 0, 100)
          .withUnit("1/day")
          .withHelp("The height of f(t). With 0, d(t) and the initial guess are constant.");
  private static final Setting ONSET =
      days("ctl.t1", "CTL onset", 1, 0)
          .withHelp("Days from the first sample until f(t) begins to rise.");
  private static final Setting DECLINE =
      days("ctl.t2", "CTL decline", 50, 0)
          .withHelp("Days from the first sample until f(t) begins to fall.");
  private static final Setting RISE =
      days("ctl.dt1", "CTL rise time", 2.5, 1e-3).withHelp("The time scale on which f(t) rises.");
  private static final Setting FALL =
      days("ctl.dt2", "CTL fall time", 5, 1e-3).withHelp("The time scale on which f(t) falls.");
  private static final Setting BASE =
      Setting.number("ctl.e0", "Initial guess without CTL", 1, 0, 1e3)
          .withHelp("The initial guess E0(t) is this plus the CTL term.");

  private static Setting days(String key, String label, double initial, double min) {
    return Setting.number(key, label, initial, min, 1e4).withUnit("days");
  }

  @Override
  public List<Setting> settings() {
    return List.of(BETA, ONSET, DECLINE, RISE, FALL, BASE);
  }

  @Override
  public Control control(Control usual) {
    return new Control(usual.name(), usual.label(), usual.unit(), usual.guess(), 1, 10);
  }

  @Override
  public Schedule schedule(Settings settings, Doubles constants, Map<String, Curve> log10Data) {
    return new Functions(
        settings.number(BETA),
        settings.number(ONSET),
        settings.number(DECLINE),
        settings.number(RISE),
        settings.number(FALL),
        settings.number(BASE),
        constants.get(D),
        log10Data.getOrDefault("V", Curve.constant(0)));
  }

  private record Functions(
      double beta,
      double onset,
      double decline,
      double rise,
      double fall,
      double base,
      double death,
      Curve log10Virus)
      implements Schedule {
    /** Beyond this, exp(-x) kappa is lost beside 1; most of a year lies there, so it saves time. */
    private static final double SATURATED = 53;

    double f(double time) {
      return logistic((time - onset) / rise) - logistic((time - decline) / fall);
    }

    private double logistic(double x) {
      return x > SATURATED ? beta : beta / (1 + (1 + 1e5 * beta) * Math.exp(-x));
    }

    double extraDeath(double time) {
      double f = time < onset ? 0 : f(time);
      return f == 0 ? 0 : f * log10Virus.at(time);
    }

    @Override
    public double guess(double time) {
      return base + extraDeath(time);
    }

    @Override
    public void vary(double time, double[] constants) {
      constants[D] = death + extraDeath(time);
    }

    @Override
    public Map<String, DoubleUnaryOperator> curves() {
      return Map.of("f", this::f, "d", time -> death + extraDeath(time));
    }
  }
}
