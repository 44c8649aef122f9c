package org.virotrace.viewer.workspace;

import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** A run's place in the workspace. It stays the same while previews give way to the result. */
public final class RunSlot {
  private final String key;
  private Run run;

  public RunSlot(String key, Run run) {
    this.key = key;
    this.run = run;
  }

  /** Its name in the workspace folder. Later runs have greater keys. */
  public String key() {
    return key;
  }

  public Run run() {
    return run;
  }

  void replace(Run newer) {
    run = newer;
  }

  public boolean running() {
    return run.status() == Status.RUNNING;
  }
}
