package org.virotrace.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.virotrace.api.Setting;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.workbench.Selection;
import org.virotrace.workbench.Signal;

/**
 * The choices and values of the settings view. They live in the selection, where others can set
 * them.
 */
public final class Form {
  /** Each copies one choice from a request to another. */
  private static final List<BinaryOperator<Request>> CHOICES =
      List.of(
          (to, from) -> to.withTask(from.task()),
          (to, from) -> to.withPreset(from.preset()),
          (to, from) ->
              from.modelSource().isEmpty()
                  ? to.withModel(from.model())
                  : to.withModelSource(from.modelSource()),
          (to, from) -> to.withSolver(from.solver()),
          (to, from) -> to.withOptimizer(from.optimizer()),
          (to, from) -> to.withCriterion(from.criterion()),
          (to, from) -> to.withPopulation(from.population()));

  private final Engine engine;
  private final Selection selection;
  private final History history;

  /** The setting that is being typed, until a run or another change comes through this class. */
  private String typing = "";

  Form(Engine engine, Selection selection, History history) {
    this.history = history;
    this.engine = engine;
    this.selection = selection;
  }

  /** As typed: values may be wrong, or belong to a plugin that is not chosen now. */
  public Request request() {
    return selection.get(Request.class).stream().findFirst().orElse(Request.of(Task.COMPARE));
  }

  public void set(Request request) {
    typing = "";
    selection.set(Request.class, List.of(request));
  }

  /** Sets it so that it can be undone. */
  public void change(String what, Request after) {
    Request before = request();
    if (!after.equals(before)) {
      history.add(step(what), () -> revert(before, after));
      set(after);
    }
  }

  /** The same for a value that is being typed, which is undone as a whole. */
  public void type(String key, Request after) {
    if (after.equals(request())) {
      return;
    }
    if (key.equals(typing) && history.isLatest(step(key))) {
      set(after);
    } else {
      change(key, after);
    }
    typing = key;
  }

  private static String step(String what) {
    return "the change of " + what;
  }

  /** Only what that change did: a run or the model editor may have changed the rest since. */
  private void revert(Request before, Request after) {
    Map<String, String> values = new HashMap<>(request().settings());
    after.settings().keySet().stream()
        .filter(key -> !before.settings().containsKey(key))
        .forEach(values::remove);
    before
        .settings()
        .forEach(
            (key, value) -> {
              if (!value.equals(after.settings().get(key))) {
                values.put(key, value);
              }
            });
    Request now = request().withSettings(values);
    for (BinaryOperator<Request> choice : CHOICES) {
      if (!choice.apply(now, before).equals(choice.apply(now, after))) {
        now = choice.apply(now, before);
      }
    }
    set(now);
  }

  /** Chooses a population for the next run, which is then no twin experiment. */
  public void use(Population population) {
    Request request = request();
    change(
        "the population",
        (request.task() == Task.TWIN ? request.withTask(Task.FIT) : request)
            .withPopulation(population));
  }

  public Signal changes() {
    return selection.changes(Request.class);
  }

  /**
   * The request without the values of settings that it does not have. The form keeps those, for
   * when the user returns to their plugin. Thread-safe.
   */
  public Request applicable(Request request) {
    Set<String> keys =
        engine.settings(request, null).stream()
            .flatMap(group -> group.settings().stream())
            .map(Setting::key)
            .collect(Collectors.toSet());
    Map<String, String> values = new HashMap<>(request.settings());
    values.keySet().retainAll(keys);
    return request.withSettings(values);
  }
}
