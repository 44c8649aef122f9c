package org.virotrace.api.solver;

import org.osgi.annotation.versioning.ConsumerType;
import org.virotrace.api.Plugin;
import org.virotrace.api.Settings;

/** A way to integrate any model. */
@ConsumerType
public interface Solver extends Plugin {
  /** A new integrator for the system. One thread uses it, for many solves in turn. */
  Integrator integrator(OdeSystem system, Settings settings);
}
