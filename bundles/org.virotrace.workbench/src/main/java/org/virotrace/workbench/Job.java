package org.virotrace.workbench;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Work in the background, as the work itself and its starter see it. Thread-safe. */
@ProviderType
public interface Job {
  /** What a job does. If it throws, the user sees the exception's message. */
  @ConsumerType
  interface Body {
    void run(Job job) throws IOException;
  }

  /** Says how far the work has come, from 0 to 1, and what it is doing. */
  void progress(double fraction, String activity);

  /** Whether the work should stop. It is never interrupted, so it should ask often. */
  boolean cancelled();

  void cancel();
}
