package org.virotrace.solver;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.solver.Integrator;
import org.virotrace.api.solver.OdeSystem;
import org.virotrace.api.solver.Solver;

/** The paper's solver, implicit Euler with Newton's method, in sub-steps. */
@Component
public final class ImplicitEulerSolver implements Solver {
  /** Steps keep their set length unless one would be wrong by more than this share. */
  private static final double SAFEGUARD = 0.05;

  private static final Setting STEP =
      Setting.number("implicit-euler.step", "Sub-step", 1.0 / 32, 1e-5, 1e3)
          .withUnit("days")
          .withHelp(
              "The error is proportional to it. A step is shortened where it would make a state"
                  + " negative, or be wrong by over 5%.");

  @Override
  public String id() {
    return "implicit-euler";
  }

  @Override
  public String description() {
    return "The paper's implicit Euler with Newton's method, in sub-steps";
  }

  @Override
  public List<Setting> settings() {
    return List.of(STEP);
  }

  @Override
  public Integrator integrator(OdeSystem system, Settings settings) {
    ErrorScale scale = new ErrorScale(system.states(), SAFEGUARD);
    Scheme euler = new DiagonallyImplicit(system, scale, Tableau.EULER);
    return new SteppingIntegrator(system, scale, euler, euler, settings.number(STEP));
  }
}
