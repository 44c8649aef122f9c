package org.virotrace.api.optimizer;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/** A way to minimise a problem on one mesh, within bounds. */
@ConsumerType
public interface Optimizer extends Plugin {
  /**
   * Minimises from {@link Problem#start()}, and calls {@link Problem#accept} after each step. Let
   * unchecked exceptions of the problem pass: that is how a run is cancelled.
   */
  Minimum minimise(Problem problem, Settings settings);
}
