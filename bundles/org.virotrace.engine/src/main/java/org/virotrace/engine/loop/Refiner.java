package org.virotrace.engine.loop;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.run.Level;
import org.virotrace.engine.formulation.Timeline;
import org.virotrace.engine.setup.Options;

/** Decides, level by level, whether to go on and which of the marked cells to split. */
final class Refiner {
  /** About 20 minutes; no data resolve less. */
  private static final double NARROWEST_CELL = 1.0 / 64;

  private static final double PROGRESS = 0.99;

  /**
   * What to do after a level.
   *
   * @param marking without the cells that cannot be split
   * @param stop why not to go on, as a clause
   */
  record Decision(Marking marking, Optional<String> stop) {}

  private final Settings settings;
  private double lowestObjective = Double.POSITIVE_INFINITY;
  private double lowestResidual = Double.POSITIVE_INFINITY;
  private int stalled;

  Refiner(Settings settings) {
    this.settings = settings;
  }

  /** A criterion's answer, once it is known to make sense. */
  static Marking checked(@Nullable Marking marking, int cells) {
    if (marking == null) {
      throw new IllegalArgumentException("it returned no marking");
    }
    if (marking.indicator().size() != cells) {
      throw new IllegalArgumentException(
          "it gave " + marking.indicator().size() + " indicators for " + cells + " cells");
    }
    if (!marking.indicator().stream().allMatch(Double::isFinite)
        || !Double.isFinite(marking.threshold())) {
      throw new IllegalArgumentException("its indicator or threshold is not finite");
    }
    for (int cell : marking.cells()) {
      if (cell < 0 || cell >= cells) {
        throw new IllegalArgumentException(
            "it marked cell " + cell + ", but the cells run from 0 to " + (cells - 1));
      }
    }
    return marking;
  }

  Decision decide(Level level, int refinements, MeshSolution solution, Marking marking) {
    double estimate = Objects.requireNonNull(level.estimates()).residual();
    double residual = estimate * solution.gamma();
    boolean progress =
        level.objective() < PROGRESS * lowestObjective || residual < PROGRESS * lowestResidual;
    stalled = progress ? 0 : stalled + 1;
    lowestObjective = Math.min(lowestObjective, level.objective());
    lowestResidual = Math.min(lowestResidual, residual);
    int room = settings.integer(Options.CELL_BUDGET) - solution.cells();
    List<Integer> cells =
        marking.cells().stream()
            .distinct()
            .filter(cell -> solution.control().width(cell) >= 2 * NARROWEST_CELL)
            .sorted(Comparator.comparingDouble(cell -> -marking.indicator().get(cell)))
            .limit(room > 0 ? room : Integer.MAX_VALUE)
            .sorted()
            .toList();
    String stop = null;
    if (estimate <= settings.number(Options.TARGET)) {
      stop = "the estimated error is within the tolerance";
    } else if (stalled >= settings.integer(Options.PATIENCE)) {
      stop = "the objective and the residual have stopped falling";
    } else if (refinements >= settings.integer(Options.LEVELS)) {
      stop = "the limit of " + refinements + " refinements was reached";
    } else if (room <= 0) {
      stop = "the limit of " + settings.integer(Options.CELL_BUDGET) + " cells was reached";
    } else if (cells.isEmpty()) {
      stop =
          marking.cells().isEmpty()
              ? "the criterion marked no cell"
              : "the marked cells are too narrow to split";
    }
    return new Decision(
        new Marking(marking.indicator(), marking.threshold(), cells), Optional.ofNullable(stop));
  }

  /** The mesh with these cells halved. */
  static Doubles split(Doubles mesh, List<Integer> cells) {
    DoubleStream middles =
        cells.stream()
            .mapToDouble(cell -> Timeline.snap((mesh.get(cell) + mesh.get(cell + 1)) / 2));
    return Doubles.of(DoubleStream.concat(mesh.stream(), middles).sorted().toArray());
  }
}
