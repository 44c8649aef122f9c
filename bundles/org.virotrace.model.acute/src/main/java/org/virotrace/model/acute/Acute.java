package org.virotrace.model.acute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.model.UsualCourse;

/** The symbols and priors that the models of acute HIV infection have in common. */
public final class Acute {
  /** The place of the viral load among the observables. */
  public static final int VIRAL_LOAD = 0;

  /** The place of the CD4 count among the observables. */
  public static final int CD4 = 1;

  public static final double UL_PER_ML = 1000;

  public static final State TARGETS = new State("T", "Target cells", "cells/mL", 1_125_000);
  public static final State VIRUS = new State("V", "Virus", "copies/mL", 1);

  /** In copies/mL: some tens of virions in all. */
  static final double FOUNDING_LOAD = 0.01;

  /**
   * The medians of Robb et al. 2016 (NEJM 374:2120): a peak of 6.7, 13 days after the first
   * positive test, and a set point of 4.4. Patients differ in the height of the peak, in the set
   * point, in the pace of the whole and in the speed of the rise; those spreads are working values.
   */
  private static final UsualCourse COURSE =
      new UsualCourse(
          new Curve(
              Doubles.of(0, 8, 15, 19, 23, 26, 30, 35, 41, 400),
              Doubles.of(-2, 1.9, 5, 6.2, 6.7, 6.3, 5.5, 4.85, 4.5, 4.4)),
          List.of(
              new Curve(Doubles.of(0, 8, 23, 45), Doubles.of(0, 0.24, 0.6, 0)),
              new Curve(Doubles.of(8, 23, 45), Doubles.of(0, 0.35, 0.7)),
              new Curve(Doubles.of(0, 15, 23, 30, 45), Doubles.of(0, 0.9, 0, -0.8, 0)),
              new Curve(Doubles.of(0, 8, 15, 23), Doubles.of(0, 0.9, 0.9, 0))),
          0.55);

  private Acute() {}

  /**
   * An infection that begins with the founding load of virus, and with the cells that these give.
   */
  public static Infection infection(Infection.Seed... cells) {
    List<Infection.Seed> seeds =
        new ArrayList<>(
            List.of(new Infection.Seed(VIRUS.name(), (constants, state) -> FOUNDING_LOAD)));
    seeds.addAll(List.of(cells));
    return new Infection(seeds, COURSE, 15, 0.45);
  }

  /**
   * The symbols of a model whose constants are s, mu, beta1, beta2, those of its infected cells, c
   * and rho.
   */
  public static Symbols symbols(List<State> states, Constant... ofInfectedCells) {
    List<Constant> constants = new ArrayList<>();
    constants.add(new Constant("s", "Inflow of target cells", "cells/mL/day", 1e4));
    constants.add(new Constant("mu", "Death rate of target cells", "1/day", 0.01));
    constants.add(new Constant("beta1", "Infectivity", "mL/copy/day", 2.4e-8));
    constants.add(new Constant("beta2", "Loss of virus by infection", "mL/cell/day", 2.4e-8));
    constants.addAll(List.of(ofInfectedCells));
    constants.add(new Constant("c", "Clearance of virus", "1/day", 2.4));
    constants.add(new Constant("rho", "Production of virus", "copies/cell/day", 1e3));
    return new Symbols(
        states,
        constants,
        List.of(
            new Observable("V", "Viral load", "copies/mL", 0.15),
            new Observable("CD4", "CD4 count", "cells/uL", 0.1)),
        new Control("E", "Immune response", "", 2, 0.1, 100));
  }

  /**
   * The priors round these centres of beta1 and rho.
   *
   * @param cellsPerCopy for the start value of each stage of infected cells, its usual ratio to V
   */
  public static List<Prior> priors(
      Baseline baseline, double infectivity, double production, Map<String, Double> cellsPerCopy) {
    double virus = baseline.of("V").orElse(1);
    List<Prior> priors = new ArrayList<>();
    priors.add(new Prior("s", 8e3, 0.5));
    priors.add(new Prior("beta1", infectivity, 1, List.of("beta2")));
    priors.add(new Prior("rho", production, 1));
    priors.add(new Prior("T0", UL_PER_ML * baseline.of("CD4").orElse(800), 0.3));
    new TreeMap<>(cellsPerCopy)
        .forEach((name, ratio) -> priors.add(new Prior(name, ratio * virus, 2)));
    priors.add(new Prior("V0", virus, 3));
    return priors;
  }
}
