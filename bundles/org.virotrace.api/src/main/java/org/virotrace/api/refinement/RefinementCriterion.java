package org.virotrace.api.refinement;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/** A rule for which cells of the time mesh to split in two. */
@ConsumerType
public interface RefinementCriterion extends Plugin {
  /** Chooses the cells. Marking none ends the adaptive loop. */
  Marking mark(MeshSolution solution, Settings settings);
}
