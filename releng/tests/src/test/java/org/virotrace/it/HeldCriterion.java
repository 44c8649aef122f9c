package org.virotrace.it;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.virotrace.api.Doubles;
import org.virotrace.api.Settings;
import org.virotrace.api.refinement.Marking;
import org.virotrace.api.refinement.MeshSolution;
import org.virotrace.api.refinement.RefinementCriterion;

/** Keeps every run that asks it waiting, until the test lets go. */
final class HeldCriterion implements RefinementCriterion {
  private final AtomicInteger asked = new AtomicInteger();
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  @Override
  public String id() {
    return "held";
  }

  @Override
  public String description() {
    return "Waits for the test";
  }

  @Override
  public Marking mark(MeshSolution solution, Settings settings) {
    asked.incrementAndGet();
    released.join();
    return Marking.atLeast(Doubles.generate(solution.cells(), cell -> 1), 1);
  }

  void awaitRuns(int count) {
    Await.until(count + " runs are held", () -> asked.get() == count);
  }

  void release() {
    released.complete(null);
  }
}
