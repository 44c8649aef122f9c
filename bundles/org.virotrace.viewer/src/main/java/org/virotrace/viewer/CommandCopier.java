package org.virotrace.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.virotrace.api.data.Origin;
import org.virotrace.api.run.Run;
import org.virotrace.files.Sha256;
import org.virotrace.results.CommandText;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.viewer.workspace.RunSlot;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.ui.Widgets;

/** Puts the command lines that repeat the runs on show on the clipboard. */
record CommandCopier(Session session) {
  /** One line, if the runs are a whole file's under one request. */
  private Optional<String> commandOfAll(List<Run> runs, Predicate<Run> needsItsRecord) {
    Run first = runs.get(0);
    boolean whole =
        runs.stream()
                .allMatch(
                    run ->
                        run.request().equals(first.request())
                            && run.origin().equals(first.origin()))
            && session
                .workspace()
                .datasetOf(first.origin())
                .filter(
                    dataset ->
                        dataset.read().size()
                            == RunQueries.byPatient(runs).size()
                                + session.runner().failures(dataset.origin()).size())
                .isPresent();
    if (!whole || RunQueries.byPatient(runs).size() == 1 || needsItsRecord.test(first)) {
      return Optional.empty();
    }
    return first.request().population() == null
        ? Optional.of(
            CommandText.ofAll(
                RunText.word(first.request().task()), first.origin(), first.request()))
        : session.learning().commandOf(first);
  }

  void copy() {
    List<Run> runs = session.reports().subject().runs();
    Map<Origin, Boolean> intact = new HashMap<>();
    // Where the model was only ever text in the window, or the data's file has changed or gone, the
    // saved run has both.
    Predicate<Run> needsItsRecord =
        run ->
            !run.request().modelSource().isEmpty()
                || !intact.computeIfAbsent(run.origin(), CommandCopier::isIntact);
    List<String> lines =
        commandOfAll(runs, needsItsRecord)
            .map(List::of)
            .orElseGet(
                () ->
                    session.workspace().slotsHolding(runs).stream()
                        .map(slot -> commandOf(slot, needsItsRecord))
                        .distinct()
                        .toList());
    Widgets.copy(String.join("\n", lines));
    session
        .workbench()
        .report(
            Severity.INFO,
            lines.size() == 1
                ? "Copied: " + lines.get(0)
                : "Copied " + lines.size() + " command lines.");
  }

  private String commandOf(RunSlot slot, Predicate<Run> needsItsRecord) {
    Run run = slot.run();
    return needsItsRecord.test(run) || run.request().population() != null
        ? CommandText.fromResult(session.storage().folder().file(slot.key()).toAbsolutePath(), run)
        : CommandText.of(run);
  }

  private static boolean isIntact(Origin origin) {
    return origin.sha256().isEmpty()
        || holds(origin.name(), origin.sha256())
            && origin.joined().stream().allMatch(one -> holds(one.name(), one.sha256()));
  }

  private static boolean holds(String name, String sha256) {
    try {
      Path file = Path.of(name);
      return Files.isRegularFile(file) && Sha256.hex(Files.readAllBytes(file)).equals(sha256);
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}
