package org.virotrace.api.run;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches a run. Its methods are called on the threads that do the work, so keep them quick. */
@ConsumerType
public interface Monitor {
  /** Watches nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Polled before each solve. */
  default boolean cancelled() {
    return false;
  }

  /** Says what is being done, and roughly how far the call has come, from 0 to 1. */
  default void progress(double fraction, String activity) {}

  /**
   * Polled after each iteration. A preview costs about one, so ask a few times a second at most.
   */
  default boolean wantsPreview() {
    return false;
  }

  /** A run as it stands, with the status {@link Status#RUNNING}; its last level is unfinished. */
  default void preview(Run run) {}

  /** A run that has ended, before the call goes on to the next. The call returns it too. */
  default void finished(Run run) {}
}
