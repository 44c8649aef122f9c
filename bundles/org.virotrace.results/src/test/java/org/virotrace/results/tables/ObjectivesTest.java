package org.virotrace.results.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.engine.Engines;

class ObjectivesTest {
  private static final Request FIT = Request.of(Task.FIT).with("mesh.cell", "8");
  private final Engine engine = Engines.with();

  private List<Run> run(Request request, int patient) {
    return engine.run(request, engine.builtInPatients().get(patient), Monitor.NONE);
  }

  private static boolean shown(List<Run> some, List<Run> more) {
    List<Run> all = Stream.concat(some.stream(), more.stream()).toList();
    return RunTables.overview(all).columns().contains("Objective");
  }

  @Test
  void objectivesAreShownOnlyForOneProblem() {
    Request fixed = FIT.with("smoothness.value", "0.2");
    List<Run> base = run(fixed, 0);
    assertTrue(shown(base, run(fixed.withCriterion("jump").with("mesh.cell", "16"), 0)));
    assertFalse(shown(base, run(fixed, 1)));
    assertFalse(shown(base, run(fixed.with("noise.V", "0.3"), 0)));
    assertFalse(shown(base, run(FIT.withPreset("paper").with("optimizer.iterations", "0"), 0)));
  }

  @Test
  void theSmoothnessThatWasChosenCounts() {
    Request compare = FIT.withTask(Task.COMPARE).with("optimizer.iterations", "20");
    assertTrue(shown(run(compare, 0), List.of()));
    Run fit = run(FIT, 0).get(0);
    Inference chosen = fit.inference();
    for (double factor : new double[] {1, 2}) {
      Inference other =
          new Inference(
              chosen.noise(),
              chosen.bands(),
              chosen.parameters(),
              factor * chosen.smoothness(),
              chosen.logEvidence(),
              chosen.starts(),
              null,
              null,
              chosen.courseWidth());
      assertEquals(factor == 1, shown(List.of(fit), List.of(fit.copy().inference(other).build())));
    }
  }
}
