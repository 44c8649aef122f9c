package org.virotrace.plugins.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.virotrace.api.run.Provider;
import org.virotrace.plugins.PluginBundle.State;

/**
 * What came of loading a jar into this framework.
 *
 * @param bundle null if the jar is not in the framework
 * @param cause a clause, if it has failed
 */
record LoadOutcome(
    Candidate candidate,
    @Nullable Bundle bundle,
    State state,
    String cause,
    List<Provider> services) {}
