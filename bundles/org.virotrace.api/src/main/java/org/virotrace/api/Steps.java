package org.virotrace.api;

/**
 * A function that is constant on each cell of a time mesh: the paper's E_tau.
 *
 * @param mesh the nodes in days, increasing
 * @param values one for each cell, so one fewer than nodes
 */
public record Steps(Doubles mesh, Doubles values) {
  public Steps {
    if (values.size() == 0 || mesh.size() != values.size() + 1 || !mesh.isIncreasing()) {
      throw new IllegalArgumentException("Steps need increasing nodes and one value a cell.");
    }
  }

  public int cells() {
    return values.size();
  }

  /** The cell's length in days: the paper's tau. */
  public double width(int cell) {
    return mesh.get(cell + 1) - mesh.get(cell);
  }

  /** The cell that begins at or before the time; the first or last cell outside the mesh. */
  public int cellAt(double time) {
    return Math.max(0, Math.min(cells() - 1, mesh.floorIndex(time)));
  }

  public double at(double time) {
    return values.get(cellAt(time));
  }

  /** The larger jump, in absolute value, at the cell's two ends: the paper's [E_tau]. */
  public double jump(int cell) {
    double here = values.get(cell);
    double before = values.get(Math.max(cell - 1, 0));
    double after = values.get(Math.min(cell + 1, cells() - 1));
    return Math.max(Math.abs(here - before), Math.abs(after - here));
  }
}
