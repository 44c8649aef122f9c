package org.virotrace.engine;

import java.util.List;
import java.util.Optional;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Course;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Model;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.Quantity;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/**
 * x' = (ln E + ln k) x, observed as x. Its log is linear in all that is fitted, so a fit is a
 * linear Gaussian problem with a closed form.
 *
 * @param faulty 1, 2 or 3 for a 1% error in the derivative by state, control or constant; 4 for a
 *     summary that throws; 0 for none
 */
record Growth(int faulty, Optional<Infection> infection) implements Model {
  Growth(int faulty) {
    this(faulty, Optional.empty());
  }

  static final double NOISE = 0.2;
  static final double CONTROL_SPREAD = 0.7;
  static final double CONSTANT_SPREAD = 0.4;
  static final double START_SPREAD = 2;

  @Override
  public String id() {
    return "growth";
  }

  @Override
  public String description() {
    return "Exponential growth";
  }

  @Override
  public Symbols symbols() {
    return new Symbols(
        List.of(new State("x", "Size", "", 1)),
        List.of(new Constant("k", "Factor", "", 1)),
        List.of(new Observable("V", "Size", "", NOISE)),
        new Control("E", "Factor", "", 1, 1e-6, 1e6, CONTROL_SPREAD));
  }

  @Override
  public List<Prior> priors(Baseline baseline) {
    return List.of(new Prior("k", 1, CONSTANT_SPREAD), new Prior("x0", 1, START_SPREAD));
  }

  @Override
  public List<Quantity> summarise(Course course) {
    if (faulty == 4) {
      throw new AssertionError("no summary");
    }
    return List.of(new Quantity("last", "", "", course.log10(0, course.size() - 1)));
  }

  @Override
  public void rates(double time, double[] state, double control, double[] constants, double[] out) {
    out[0] = Math.log(control * constants[0]) * state[0];
  }

  @Override
  public void ratesByState(
      double time, double[] state, double control, double[] constants, double[] out) {
    out[0] = Math.log(control * constants[0]) + (faulty == 1 ? 0.01 : 0);
  }

  @Override
  public void ratesByControl(
      double time, double[] state, double control, double[] constants, double[] out) {
    out[0] = state[0] / control * (faulty == 2 ? 1.01 : 1);
  }

  @Override
  public void ratesByConstant(
      double time, double[] state, double control, double[] constants, double[] out) {
    out[0] = state[0] / constants[0] * (faulty == 3 ? 1.01 : 1);
  }

  @Override
  public void observe(double time, double[] state, double[] constants, double[] out) {
    out[0] = state[0];
  }

  @Override
  public void observeByState(double time, double[] state, double[] constants, double[] out) {
    out[0] = 1;
  }
}
