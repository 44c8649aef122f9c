package org.virotrace.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.virotrace.api.Doubles;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Profile;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.api.run.Trajectory;

/** Questions about runs that several outputs ask. */
public final class RunQueries {
  private static final int MOST_GROUPS = 5;

  private static final int OUTLINE_TIMES = 120;

  private RunQueries() {}

  /** The model's observables, the main one first. */
  public static List<String> observables(Run run) {
    return List.copyOf(run.trajectory().series().keySet());
  }

  /** The runs of each patient, in the order given. Equal ids from different data are kept apart. */
  public static List<List<Run>> byPatient(List<Run> runs) {
    Map<List<String>, List<Run>> groups = new LinkedHashMap<>();
    for (Run run : runs) {
      List<String> key = List.of(run.patient(), run.origin().sha256());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(run);
    }
    return List.copyOf(groups.values());
  }

  /**
   * The runs of each model and method, under names that tell them apart. Settings count too if a
   * patient was run twice with one model and method.
   */
  public static Map<String, List<Run>> byVariant(List<Run> runs) {
    Function<Run, List<String>> kind = run -> List.of(run.request().model(), run.method());
    boolean repeated =
        byPatient(runs).stream()
            .anyMatch(own -> own.stream().map(kind).distinct().count() < own.size());
    Map<List<?>, List<Run>> groups = new LinkedHashMap<>();
    for (Run run : runs) {
      List<?> key = repeated ? List.of(run.method(), run.request()) : kind.apply(run);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(run);
    }
    Iterator<String> names =
        RunText.variantNames(groups.values().stream().map(group -> group.get(0)).toList())
            .iterator();
    Map<String, List<Run>> named = new LinkedHashMap<>();
    groups.values().forEach(group -> named.put(names.next(), group));
    return named;
  }

  /** Whether the run neither failed nor was cancelled. */
  public static boolean ranToItsEnd(Run run) {
    return run.status() == Status.CONVERGED || run.status() == Status.NOT_CONVERGED;
  }

  public static boolean anyLevel(List<Run> runs, Predicate<Level> test) {
    return runs.stream().flatMap(run -> run.levels().stream()).anyMatch(test);
  }

  public static boolean severalModels(List<Run> runs) {
    return runs.stream()
            .map(run -> run.request().model() + run.request().modelSource())
            .distinct()
            .count()
        > 1;
  }

  public static Optional<Inference> inference(Run run) {
    Inference inference = run.inference();
    return inference == null ? Optional.empty() : Optional.of(inference);
  }

  public static Optional<CrossValidation> validation(Run run) {
    Inference inference = run.inference();
    CrossValidation validation = inference == null ? null : inference.crossValidation();
    return validation == null ? Optional.empty() : Optional.of(validation);
  }

  public static Optional<Profile> profile(Run run) {
    Inference inference = run.inference();
    Profile profile = inference == null ? null : inference.profile();
    return profile == null ? Optional.empty() : Optional.of(profile);
  }

  public static Optional<Band> band(Run run, String key) {
    Inference inference = run.inference();
    Band band = inference == null ? null : inference.bands().get(key);
    return band == null ? Optional.empty() : Optional.of(band);
  }

  /** Whether the run has {@link Run#RELATIVE_CONTROL}: old runs and bounded controls lack it. */
  public static boolean hasRelativeControl(Run run) {
    return band(run, Run.RELATIVE_CONTROL).isPresent();
  }

  /** What the relative control is relative to. A linear control's is not its first cell's mean. */
  public static double firstValue(Level level) {
    return level.controlAt(level.control().mesh().get(0));
  }

  public static List<FittedParameter> parameters(Run run) {
    Inference inference = run.inference();
    return inference == null ? List.of() : inference.parameters();
  }

  /** Whether two runs were fitted to the same samples, without which likelihoods do not compare. */
  public static boolean sameSamples(Run one, Run other) {
    return usedSamples(one).equals(usedSamples(other));
  }

  public static List<Sample> usedSamples(Run run) {
    return run.samples().stream().filter(FittedSample::used).map(FittedSample::sample).toList();
  }

  /**
   * As much of a run as a cohort's tables and figures need, in a few kilobytes: its last level with
   * a thinned trajectory, and no bands or history. It is never saved as a result.
   */
  public static Run outline(Run run) {
    Trajectory thin = thinned(run);
    Level level =
        run.lastLevel()
            .copy()
            .trajectory(thin)
            .residuals(Map.of())
            .iterations(List.of())
            .marking(null)
            .build();
    Inference full = run.inference();
    return run.copy()
        .levels(List.of(level))
        .initial(thin)
        .curves(Map.of())
        .inference(full == null ? null : full.copy().bands(Map.of()).build())
        .build();
  }

  /** Keeps the samples' times, and more times early on, where an infection changes fastest. */
  private static Trajectory thinned(Run run) {
    Trajectory full = run.trajectory();
    int last = full.time().size() - 1;
    BitSet chosen = new BitSet();
    for (int i = 0; i <= OUTLINE_TIMES; i++) {
      chosen.set((int) Math.round(last * Math.pow((double) i / OUTLINE_TIMES, 1.5)));
    }
    run.samples().forEach(s -> chosen.set(Math.max(0, full.time().floorIndex(s.sample().time()))));
    int[] kept = chosen.stream().toArray();
    UnaryOperator<Doubles> thin = all -> Doubles.generate(kept.length, i -> all.get(kept[i]));
    Map<String, Doubles> series = new LinkedHashMap<>();
    full.series().forEach((name, values) -> series.put(name, thin.apply(values)));
    return new Trajectory(thin.apply(full.time()), series);
  }

  /** The middle value of at least one. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /**
   * The value below which this share of them lies, with the i-th of n standing for (i - 1/2) / n.
   */
  public static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = Math.max(0, Math.min(sorted.length - 1, share * sorted.length - 0.5));
    double part = place % 1;
    return part == 0
        ? sorted[(int) place]
        : (1 - part) * sorted[(int) place] + part * sorted[(int) place + 1];
  }

  /**
   * The runs of each group; all under an empty name if there is one group, or too many to compare
   * by eye.
   */
  public static Map<String, List<Run>> byGroup(List<Run> runs) {
    Map<String, List<Run>> groups =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> run.group().orElse(""), LinkedHashMap::new, Collectors.toList()));
    return groups.size() > 1 && groups.size() <= MOST_GROUPS ? groups : Map.of("", runs);
  }
}
