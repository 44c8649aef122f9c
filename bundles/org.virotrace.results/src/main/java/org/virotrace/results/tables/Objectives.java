package org.virotrace.results.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.results.RunQueries;

/** Tells whether runs minimised one function, without which their objectives do not compare. */
final class Objectives {
  /**
   * How the keys begin of settings that change the search for the minimum, and not the function.
   */
  private static final Set<String> OF_THE_SEARCH =
      Set.of("mesh", "refine", "optimizer", "calibration", "cross-validate", "profile");

  private Objectives() {}

  static boolean comparable(List<Run> runs) {
    // A run that is still going has not yet recorded its smoothness.
    List<Inference> known =
        runs.stream().flatMap(run -> RunQueries.inference(run).stream()).toList();
    return runs.stream().map(Objectives::problem).distinct().count() <= 1
        && known.stream().map(Inference::smoothness).distinct().count() <= 1;
  }

  private static List<Object> problem(Run run) {
    Request request = run.request();
    Map<String, String> settings = new HashMap<>(run.settings());
    settings.keySet().removeIf(key -> isOfTheSearch(key, run));
    return List.of(
        request.preset(),
        request.model(),
        request.modelSource(),
        RunQueries.usedSamples(run),
        settings);
  }

  private static boolean isOfTheSearch(String key, Run run) {
    Request request = run.request();
    String owner = key.replaceFirst("\\.[^.]*$", "");
    return OF_THE_SEARCH.contains(owner)
        || List.of(request.solver(), request.optimizer(), request.criterion()).contains(owner);
  }
}
