package org.virotrace.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Provider;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.results.CommandText;
import org.virotrace.results.Failure;
import org.virotrace.results.ResultFile;
import org.virotrace.results.RunText;

/** Turns a saved result back into jobs, and names what has changed since it was written. */
final class Repetition {
  private record Call(Request request, String patient, List<Sample> samples) {}

  private final Context context;
  private final UnaryOperator<Request> check;

  /**
   * @param check resolves a stored request, with any changes that the user asked for
   */
  Repetition(Context context, UnaryOperator<Request> check) {
    this.context = context;
    this.check = check;
  }

  List<Job> jobs(Path result, DataOptions selection) {
    Map<String, Set<Job.Part>> parts = new LinkedHashMap<>();
    Set<String> ids = new LinkedHashSet<>();
    Set<Provider> plugins = new LinkedHashSet<>();
    Map<Request, Request> checked = new HashMap<>();
    Set<Call> calls = new HashSet<>();
    List<Failure> failures =
        ResultFile.forEach(
            result,
            run -> {
              ids.add(run.patient());
              if (!selection.wants(run.patient())) {
                return;
              }
              if (run.request().task() == Task.TWIN) {
                throw new InputException(
                    result
                        + " holds a twin experiment, which is repeated by: "
                        + CommandText.of(run));
              }
              run.plugins().stream().filter(plugin -> !fromText(run, plugin)).forEach(plugins::add);
              // Both runs of a comparison come from one call.
              if (calls.add(new Call(run.request(), run.patient(), run.data().samples()))) {
                Job.Part part =
                    new Job.Part(checked.computeIfAbsent(run.request(), check), run.data());
                parts.computeIfAbsent(run.patient(), id -> new LinkedHashSet<>()).add(part);
              }
            });
    if (ids.isEmpty()) {
      throw new InputException(result + " holds no runs; name a result that does.");
    }
    DataOptions.checkIds(selection.patients, List.copyOf(ids));
    for (Provider plugin : plugins) {
      change(plugin, context.engine().providers())
          .ifPresent(
              change -> context.terminal().warn("The " + change + ", so the numbers may differ."));
    }
    List<String> unfitted =
        failures.stream().map(Failure::patient).filter(selection::wants).toList();
    if (!unfitted.isEmpty()) {
      context
          .terminal()
          .warn(
              "The result has no data of those who were not fitted: "
                  + Values.some(unfitted)
                  + ".");
    }
    return parts.values().stream().map(own -> Job.of(context.engine(), List.copyOf(own))).toList();
  }

  /** A model that the result carries as text needs no plugin of its id. */
  static boolean fromText(Run run, Provider plugin) {
    return plugin.kind() == Provider.Kind.MODEL && !run.request().modelSource().isEmpty();
  }

  /** How the plugin in service differs from the recorded one, in words that follow "the". */
  static Optional<String> change(Provider then, List<Provider> providers) {
    return providers.stream()
        .filter(now -> now.kind() == then.kind() && now.id().equals(then.id()))
        .filter(now -> !now.bundle().equals(then.bundle()) || !now.version().equals(then.version()))
        .findFirst()
        .map(
            now ->
                RunText.word(then.kind())
                    + " "
                    + then.id()
                    + " was "
                    + then.bundle()
                    + " "
                    + then.version()
                    + " and is now "
                    + (now.bundle().equals(then.bundle()) ? "" : now.bundle() + " ")
                    + now.version());
  }
}
