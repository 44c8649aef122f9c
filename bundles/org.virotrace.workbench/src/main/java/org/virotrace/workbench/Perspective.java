package org.virotrace.workbench;

import org.osgi.annotation.versioning.ConsumerType;

/** An arrangement of views for one kind of work. Each remembers the user's changes to it. */
@ConsumerType
public interface Perspective {
  /** A name that never changes, of letters, digits, dots and hyphens. */
  String id();

  String title();

  /** Perspectives are listed by rank, and the lowest opens on first launch. */
  default int rank() {
    return 100;
  }

  /** The arrangement to begin with. Views that are not in service are left out. */
  Layout layout();
}
