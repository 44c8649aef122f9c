package org.virotrace.engine.loop;

import org.virotrace.api.run.Monitor;
import org.virotrace.engine.problem.WorkCounter;

/** A share of a call's progress. */
public record Progress(Monitor monitor, double from, double to) {
  /** The part of this share between two fractions of it. */
  public Progress part(double begin, double end) {
    return new Progress(monitor, at(begin), at(end));
  }

  public void report(double fraction, String activity) {
    monitor.progress(at(Math.min(1, fraction)), activity);
  }

  public WorkCounter newCounter() {
    return new WorkCounter(monitor::cancelled);
  }

  private double at(double fraction) {
    return from + fraction * (to - from);
  }
}
