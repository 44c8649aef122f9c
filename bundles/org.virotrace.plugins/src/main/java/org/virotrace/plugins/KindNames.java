package org.virotrace.plugins;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.virotrace.api.model.Model;
import org.virotrace.api.optimizer.Optimizer;
import org.virotrace.api.refinement.RefinementCriterion;
import org.virotrace.api.run.Provider.Kind;
import org.virotrace.api.solver.Solver;

/** The names of the four kinds of plugin. */
public final class KindNames {
  private KindNames() {}

  /** As users type it. */
  public static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** The name of the interface under which providers are registered. */
  public static String service(Kind kind) {
    return switch (kind) {
      case MODEL -> Model.class.getName();
      case SOLVER -> Solver.class.getName();
      case OPTIMIZER -> Optimizer.class.getName();
      case CRITERION -> RefinementCriterion.class.getName();
    };
  }

  /** The kind whose interface has this name. */
  public static Optional<Kind> ofService(String name) {
    return Stream.of(Kind.values()).filter(kind -> service(kind).equals(name)).findFirst();
  }
}
