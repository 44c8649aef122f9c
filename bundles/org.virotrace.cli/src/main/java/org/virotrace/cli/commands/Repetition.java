package org.virotrace.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.options.DataOptions;
import org.virotrace.results.CommandText;
import org.virotrace.results.Failure;
import org.virotrace.results.RunText;
import org.virotrace.results.folder.DefaultChanges;
import org.virotrace.results.folder.PatientJob;
import org.virotrace.results.folder.PluginChanges;
import org.virotrace.results.format.ResultFile;

/** Turns a saved result back into jobs, and names what has changed since it was written. */
final class Repetition {
  private record Call(Request request, String patient, List<Sample> samples) {}

  private final CommandContext context;
  private final UnaryOperator<Request> check;

  /**
   * @param check resolves a stored request, with any changes that the user asked for
   */
  Repetition(CommandContext context, UnaryOperator<Request> check) {
    this.context = context;
    this.check = check;
  }

  List<PatientJob> jobs(Path result, DataOptions selection) {
    Map<String, Set<PatientJob.Part>> parts = new LinkedHashMap<>();
    Set<String> ids = new LinkedHashSet<>();
    Set<Provider> plugins = new LinkedHashSet<>();
    Map<Request, Request> checked = new HashMap<>();
    List<String> changed = new ArrayList<>();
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
              run.plugins().stream()
                  .filter(plugin -> !PluginChanges.fromText(run, plugin))
                  .forEach(plugins::add);
              // Both runs of a comparison come from one call.
              if (calls.add(new Call(run.request(), run.patient(), run.data().samples()))) {
                PatientJob.Part part =
                    new PatientJob.Part(checked.computeIfAbsent(run.request(), check), run.data());
                parts.computeIfAbsent(run.patient(), id -> new LinkedHashSet<>()).add(part);
                if (changed.isEmpty()) {
                  defaultChange(run, part.request()).ifPresent(changed::add);
                }
              }
            });
    if (ids.isEmpty()) {
      throw new InputException(result + " holds no runs; name a result that does.");
    }
    DataOptions.checkIds(selection.patients(), List.copyOf(ids));
    for (Provider plugin : plugins) {
      PluginChanges.change(plugin, context.engine().providers())
          .ifPresent(
              change -> context.terminal().warn("The " + change + ", so the numbers may differ."));
    }
    for (String change : changed) {
      context.terminal().warn("These are results " + change + ", so the numbers may differ.");
    }
    List<String> unfitted =
        failures.stream().map(Failure::patient).filter(selection::wants).toList();
    if (!unfitted.isEmpty()) {
      context
          .terminal()
          .warn(
              "The result has no data of those who were not fitted: "
                  + RunText.some(unfitted)
                  + ".");
    }
    return parts.values().stream()
        .map(own -> PatientJob.of(context.engine(), List.copyOf(own)))
        .toList();
  }

  /** Other plugins than the run's bring other settings, which is no news to the user. */
  private Optional<String> defaultChange(Run run, Request now) {
    return now.withSettings(run.request().settings()).equals(run.request())
        ? DefaultChanges.change(run, context.engine().settings(run.request(), run.data()))
        : Optional.empty();
  }
}
