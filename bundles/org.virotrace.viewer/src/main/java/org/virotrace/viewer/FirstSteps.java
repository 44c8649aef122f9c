package org.virotrace.viewer;

import org.virotrace.workbench.Signal;

/** Whether the words and offers of a first launch are on show. */
public final class FirstSteps {
  private final Signal changes = new Signal();
  private boolean shown;

  FirstSteps() {}

  public boolean isShown() {
    return shown;
  }

  public void setShown(boolean shown) {
    this.shown = shown;
    changes.fire();
  }

  public Signal changes() {
    return changes;
  }
}
