package org.virotrace.api.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What to run. An empty id asks for the default.
 *
 * @param criterion an id, or {@link #NO_CRITERION} to stay on the first mesh
 * @param modelSource the text of a model file, which is used whatever {@code model} says; or empty
 * @param settings the values that the user set, by key
 */
public record Request(
    Task task,
    String preset,
    String model,
    String solver,
    String optimizer,
    String criterion,
    String modelSource,
    Map<String, String> settings) {
  public static final String NO_CRITERION = "none";

  public Request {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** The task with all defaults. */
  public static Request of(Task task) {
    return new Request(task, "", "", "", "", "", "", Map.of());
  }

  public Request withTask(Task other) {
    return new Request(other, preset, model, solver, optimizer, criterion, modelSource, settings);
  }

  public Request withPreset(String id) {
    return new Request(task, id, model, solver, optimizer, criterion, modelSource, settings);
  }

  public Request withModel(String id) {
    return new Request(task, preset, id, solver, optimizer, criterion, "", settings);
  }

  public Request withModelSource(String text) {
    return new Request(task, preset, "", solver, optimizer, criterion, text, settings);
  }

  public Request withSolver(String id) {
    return new Request(task, preset, model, id, optimizer, criterion, modelSource, settings);
  }

  public Request withOptimizer(String id) {
    return new Request(task, preset, model, solver, id, criterion, modelSource, settings);
  }

  public Request withCriterion(String id) {
    return new Request(task, preset, model, solver, optimizer, id, modelSource, settings);
  }

  /** With these settings in place of the present ones. */
  public Request withSettings(Map<String, String> values) {
    return new Request(task, preset, model, solver, optimizer, criterion, modelSource, values);
  }

  /** With one more setting. */
  public Request with(String key, String value) {
    Map<String, String> values = new HashMap<>(settings);
    values.put(key, value);
    return withSettings(values);
  }
}
