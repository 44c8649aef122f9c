package org.virotrace.engine.loop;

import org.virotrace.api.run.Monitor;
import org.virotrace.engine.problem.Ledger;

/** A share of a call's progress. */
public record Stage(Monitor monitor, double from, double to) {
  /** The part of this stage between two fractions of it. */
  public Stage part(double begin, double end) {
    return new Stage(monitor, at(begin), at(end));
  }

  public void report(double fraction, String activity) {
    monitor.progress(at(Math.min(1, fraction)), activity);
  }

  public Ledger newLedger() {
    return new Ledger(monitor::cancelled);
  }

  private double at(double fraction) {
    return from + fraction * (to - from);
  }
}
