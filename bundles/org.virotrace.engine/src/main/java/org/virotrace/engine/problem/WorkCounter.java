package org.virotrace.engine.problem;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.virotrace.api.run.Work;

/** Counts the work of one run, and stops it when it is cancelled. Thread-safe. */
public final class WorkCounter {
  private final BooleanSupplier cancelled;
  private final long begun = System.nanoTime();
  private final LongAdder iterations = new LongAdder();
  private final LongAdder solves = new LongAdder();
  private final LongAdder adjoints = new LongAdder();
  private final LongAdder steps = new LongAdder();

  public WorkCounter(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** An empty counter that is cancelled with this one, for work that is not the run's own. */
  public WorkCounter aside() {
    return new WorkCounter(cancelled);
  }

  public Work work() {
    return new Work(
        iterations.sum(),
        solves.sum(),
        adjoints.sum(),
        steps.sum(),
        (System.nanoTime() - begun) / 1e9);
  }

  void beginSolve() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    solves.increment();
  }

  void addSteps(int count) {
    steps.add(count);
  }

  void addAdjoint() {
    adjoints.increment();
  }

  void addIteration() {
    iterations.increment();
  }
}
