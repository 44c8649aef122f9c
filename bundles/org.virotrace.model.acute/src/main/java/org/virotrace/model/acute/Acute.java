package org.virotrace.model.acute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.virotrace.api.model.Baseline;
import org.virotrace.api.model.Constant;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.State;
import org.virotrace.api.model.Symbols;

/** The symbols and priors that the models of acute HIV infection have in common. */
public final class Acute {
  /** The place of the viral load among the observables. */
  public static final int VIRAL_LOAD = 0;

  /** The place of the CD4 count among the observables. */
  public static final int CD4 = 1;

  public static final double UL_PER_ML = 1000;

  public static final State TARGETS = new State("T", "Target cells", "cells/mL", 1_125_000);
  public static final State VIRUS = new State("V", "Virus", "copies/mL", 1);

  private Acute() {}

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
            new Observable("V", "Viral load", "copies/mL", 0.2),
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
