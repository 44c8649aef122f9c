package org.virotrace.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Run;
import org.virotrace.cli.options.DataOptions;
import org.virotrace.results.Failure;
import org.virotrace.results.format.ResultFile;

/** Reads the runs of some patients from results, without holding the others. */
final class SavedRuns {
  private SavedRuns() {}

  /**
   * Returns those of the wanted patients who were not fitted.
   *
   * @param wanted empty for all
   * @throws InputException if the results hold no runs, or none of a wanted patient
   */
  static List<Failure> read(List<Path> results, List<String> wanted, Consumer<Run> each) {
    Predicate<String> wants = id -> wanted.isEmpty() || wanted.contains(id);
    Set<String> ids = new LinkedHashSet<>();
    List<Failure> failures = new ArrayList<>();
    for (Path result : results) {
      failures.addAll(
          ResultFile.forEach(
              result,
              run -> {
                ids.add(run.patient());
                if (wants.test(run.patient())) {
                  each.accept(run);
                }
              }));
    }
    if (ids.isEmpty()) {
      throw new InputException(results.get(0) + " holds no runs; name a result that does.");
    }
    DataOptions.checkIds(wanted, List.copyOf(ids));
    return failures.stream().filter(failure -> wants.test(failure.patient())).toList();
  }
}
