package org.virotrace.viewer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** What can be undone, the latest first. */
final class History {
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Consumer<String> teller;

  private record Step(String what, Runnable undoing) {}

  History(Consumer<String> teller) {
    this.teller = teller;
  }

  /**
   * @param what as in "Undid the change of rho"
   */
  void add(String what, Runnable undoing) {
    steps.push(new Step(what, undoing));
  }

  boolean isLatest(String what) {
    return canUndo() && steps.element().what().equals(what);
  }

  boolean canUndo() {
    return !steps.isEmpty();
  }

  void undo() {
    Step step = steps.pop();
    step.undoing().run();
    teller.accept("Undid " + step.what() + ".");
  }
}
