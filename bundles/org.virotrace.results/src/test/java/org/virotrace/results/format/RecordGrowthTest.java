package org.virotrace.results.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;

/** Fails when a record of a run gains a component that a copy or the result file could drop. */
class RecordGrowthTest {
  private static final List<Run> RUNS = Stream.generate(new RandomRuns(1)::run).limit(60).toList();

  /** Without this, the tests that copy and save random runs could not see a new component. */
  @Test
  void randomRunsVaryEveryComponent() throws ReflectiveOperationException {
    Map<String, Set<Object>> seen = new TreeMap<>();
    collect(RUNS, seen);
    assertThat(seen).containsKeys("Run.work", "Level.marking", "Sample.censoring");
    seen.forEach((name, values) -> assertThat(values.size()).as(name).isGreaterThan(1));
  }

  @Test
  void copiesKeepEveryComponent() {
    for (Run run : RUNS) {
      assertThat(run.copy().build()).isEqualTo(run);
      assertThat(run.lastLevel().copy().build()).isEqualTo(run.lastLevel());
      if (run.inference() != null) {
        assertThat(run.inference().copy().build()).isEqualTo(run.inference());
      }
      Request request = run.request();
      assertThat(
              request
                  .withTask(request.task())
                  .withPreset(request.preset())
                  .withSolver(request.solver())
                  .withOptimizer(request.optimizer())
                  .withCriterion(request.criterion())
                  .withSettings(request.settings()))
          .isEqualTo(request);
      Request byId = request.withModel("m");
      assertThat(request.withModelSource("text").withModel("m")).isEqualTo(byId);
      assertThat(byId)
          .usingRecursiveComparison()
          .ignoringFields("model", "modelSource")
          .isEqualTo(request);
    }
  }

  private static void collect(Object value, Map<String, Set<Object>> seen)
      throws ReflectiveOperationException {
    if (value instanceof Map<?, ?> map) {
      collect(map.values(), seen);
    } else if (value instanceof Collection<?> all) {
      for (Object one : all) {
        collect(one, seen);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = component.getAccessor().invoke(value);
        seen.computeIfAbsent(
                value.getClass().getSimpleName() + "." + component.getName(),
                name -> new HashSet<>())
            .add(part);
        collect(part, seen);
      }
    }
  }
}
