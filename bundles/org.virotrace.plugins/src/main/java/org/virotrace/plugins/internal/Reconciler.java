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
  private final Map<String, Slot> slots = new LinkedHashMap<>();

  Reconciler(Loader loader) {
    this.loader = loader;
  }

  void adopt(Candidate candidate, Bundle bundle) {
    slots.put(candidate.name(), loader.adopt(candidate, bundle));
  }

  Optional<Slot> slot(String name) {
    return Optional.ofNullable(slots.get(name));
  }

  /** Afterwards each wanted jar has a slot, which says whether it runs, and no other has one. */
  void apply(Map<String, Candidate> wanted) {
    for (Slot slot : List.copyOf(slots.values())) {
      Candidate next = wanted.get(slot.candidate().name());
      if (next == null || !next.isSameAs(slot.candidate())) {
        drop(slot);
      }
    }
    // A plugin may have lost a library that it imports from, or found what it lacked.
    for (Slot slot : List.copyOf(slots.values())) {
      Bundle bundle = slot.bundle();
      if (bundle == null || bundle.getState() != Bundle.ACTIVE) {
        drop(slot);
      }
    }
    boolean progress = true;
    while (progress) {
      progress = false;
      for (Candidate candidate : wanted.values()) {
        if (slot(candidate.name()).filter(slot -> slot.state() == State.ACTIVE).isEmpty()) {
          Slot slot = loader.load(candidate);
          slots.put(candidate.name(), slot);
          progress |= slot.state() == State.ACTIVE;
        }
      }
    }
  }

  private void drop(Slot slot) {
    slots.remove(slot.candidate().name());
    Bundle bundle = slot.bundle();
    if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
      loader.unload(bundle);
    }
  }
}
