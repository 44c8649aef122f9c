package org.virotrace.engine.loop;

import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;

/** Moves a control from one mesh to another. */
public final class Transfer {
  private Transfer() {}

  /** The unknowns on a mesh: the control's mean over each cell, and then the parameters. */
  public static double[] to(Doubles mesh, Steps control, double[] parameters) {
    int cells = mesh.size() - 1;
    double[] unknowns = new double[cells + parameters.length];
    for (int cell = 0; cell < cells; cell++) {
      double from = mesh.get(cell);
      double to = mesh.get(cell + 1);
      int first = control.cellAt(from);
      // Summed as departures from the first value, so that a value on a bound stays exactly on it.
      double departure = 0;
      for (int old = first + 1; old < control.cells() && control.mesh().get(old) < to; old++) {
        double overlap = Math.min(to, control.mesh().get(old + 1)) - control.mesh().get(old);
        departure += overlap * (control.values().get(old) - control.values().get(first));
      }
      unknowns[cell] = control.values().get(first) + departure / (to - from);
    }
    System.arraycopy(parameters, 0, unknowns, cells, parameters.length);
    return unknowns;
  }
}
