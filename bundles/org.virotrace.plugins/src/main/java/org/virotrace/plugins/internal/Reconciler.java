package org.virotrace.plugins.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.virotrace.plugins.PluginBundle.State;

/** Brings the framework to a wanted set of jars, touching only the bundles that differ. */
final class Reconciler {
  private final Loader loader;
  private final Map<String, LoadOutcome> outcomes = new LinkedHashMap<>();

  Reconciler(Loader loader) {
    this.loader = loader;
  }

  void adopt(Candidate candidate, Bundle bundle) {
    outcomes.put(candidate.name(), loader.adopt(candidate, bundle));
  }

  Optional<LoadOutcome> outcome(String name) {
    return Optional.ofNullable(outcomes.get(name));
  }

  /** The cause of each failure, by bundle name, in a new map. */
  Map<String, String> failures() {
    Map<String, String> causes = new LinkedHashMap<>();
    outcomes.forEach(
        (name, outcome) -> {
          if (outcome.state() == State.FAILED) {
            causes.put(name, outcome.cause());
          }
        });
    return causes;
  }

  /**
   * Afterwards each wanted jar has an outcome, which says whether it runs, and no other has one.
   */
  void apply(Map<String, Candidate> wanted) {
    for (LoadOutcome outcome : List.copyOf(outcomes.values())) {
      Candidate next = wanted.get(outcome.candidate().name());
      if (next == null || !next.isSameAs(outcome.candidate())) {
        drop(outcome);
      }
    }
    // A plugin may have lost a library that it imports from, or found what it lacked.
    for (LoadOutcome outcome : List.copyOf(outcomes.values())) {
      Bundle bundle = outcome.bundle();
      if (bundle == null || bundle.getState() != Bundle.ACTIVE) {
        drop(outcome);
      }
    }
    boolean progress = true;
    while (progress) {
      progress = false;
      for (Candidate candidate : wanted.values()) {
        if (outcome(candidate.name())
            .filter(outcome -> outcome.state() == State.ACTIVE)
            .isEmpty()) {
          LoadOutcome outcome = loader.load(candidate);
          outcomes.put(candidate.name(), outcome);
          progress |= outcome.state() == State.ACTIVE;
        }
      }
    }
  }

  private void drop(LoadOutcome outcome) {
    outcomes.remove(outcome.candidate().name());
    Bundle bundle = outcome.bundle();
    if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
      loader.unload(bundle);
    }
  }
}
