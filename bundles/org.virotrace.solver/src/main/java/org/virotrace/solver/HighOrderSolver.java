package org.virotrace.solver;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Purpose;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.Solver;

/** Error-controlled Runge-Kutta: explicit of order 5, and implicit of order 4 where it is stiff. */
@Component
public final class HighOrderSolver implements Solver {
  private static final Setting TOLERANCE =
      Setting.number("high-order.tolerance", "Relative tolerance", 1e-6, 1e-12, 1)
          .withDefaultFor(Purpose.SEARCH, "1e-3")
          .withHelp("The error allowed in one step, relative to each state's size.");
  private static final Setting MAX_STEP =
      Setting.number("high-order.max-step", "Longest step", 1, 1e-5, 1e3)
          .withDefaultFor(Purpose.SEARCH, "1000")
          .withUnit("days")
          .withHelp("Steps are never longer than this.");
  private static final Setting SCHEME =
      Setting.choice("high-order.scheme", "Scheme", "switching", "explicit", "implicit")
          .withHelp(
              "Dormand-Prince 5(4), an L-stable ESDIRK 4(3), or whichever suits the stiffness.");

  @Override
  public String id() {
    return "high-order";
  }

  @Override
  public String description() {
    return "Error-controlled Runge-Kutta, implicit where the problem is stiff";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TOLERANCE, MAX_STEP, SCHEME);
  }

  @Override
  public Integrator integrator(OdeSystem system, Settings settings) {
    ErrorScale scale = new ErrorScale(system.states(), settings.number(TOLERANCE));
    Scheme explicit = new DormandPrince(system, scale);
    Scheme implicit = new DiagonallyImplicit(system, scale, Tableau.ESDIRK4);
    String choice = settings.text(SCHEME);
    return new SteppingIntegrator(
        system,
        scale,
        "implicit".equals(choice) ? implicit : explicit,
        "explicit".equals(choice) ? explicit : implicit,
        settings.number(MAX_STEP));
  }
}
