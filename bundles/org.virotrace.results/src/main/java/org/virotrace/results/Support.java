package org.virotrace.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** Tables of how well the data support a model: marginal likelihood and leave-one-out error. */
final class Support {
  private Support() {}

  static Table models(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    List<String> names = RunText.names(runs);
    boolean comparable = runs.stream().allMatch(run -> Runs.sameSamples(run, runs.get(0)));
    OptionalDouble best =
        runs.stream()
            .flatMap(r -> Runs.inference(r).stream())
            .mapToDouble(Inference::logEvidence)
            .max();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      table.row().put("Model", names.get(i)).put("Status", RunText.status(run));
      table.put("Samples", Cell.count(Runs.usedSamples(run).size()));
      Views.misfit(table, run, run.lastLevel());
      Inference inference = run.inference();
      if (inference != null) {
        table.put("Log marginal likelihood", Cell.fixed(inference.logEvidence(), 2));
        double behind = inference.logEvidence() - best.orElseThrow();
        table.put("From best", comparable ? Cell.fixed(behind, 2) : Cell.of("other samples"));
      }
      Runs.validation(run).ifPresent(v -> table.put("Leave-one-out RMS", Cell.fixed(v.rms(), 3)));
    }
    return table.buildFilled();
  }

  static Table modelsPooled(List<Run> runs) {
    int variants = Runs.byVariant(runs).size();
    List<Run> comparable = new ArrayList<>();
    for (List<Run> patient : Runs.byPatient(runs)) {
      Predicate<Run> fit = r -> r.status() == Status.CONVERGED && r.inference() != null;
      if (patient.size() == variants
          && patient.stream().allMatch(r -> fit.test(r) && Runs.sameSamples(r, patient.get(0)))) {
        comparable.addAll(patient);
      }
    }
    Set<Run> winners = Collections.newSetFromMap(new IdentityHashMap<>());
    Runs.byPatient(comparable)
        .forEach(
            p -> winners.add(Collections.max(p, Comparator.comparingDouble(Support::evidence))));
    TableBuilder table = new TableBuilder();
    Runs.byVariant(comparable)
        .forEach(
            (name, group) -> {
              double sum = group.stream().mapToDouble(Support::evidence).sum();
              table.row().put("Model", name).put("Patients", Cell.count(group.size()));
              table.put("Best for", Cell.count(group.stream().filter(winners::contains).count()));
              table.put("Log marginal likelihood, summed", Cell.fixed(sum, 2));
            });
    return table.build();
  }

  static Table crossValidation(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    List<String> names = RunText.names(runs);
    for (int i = 0; i < runs.size(); i++) {
      if (Runs.validation(runs.get(i)).isPresent()) {
        pooled(table, RunText.flagged(names.get(i), runs.get(i)), runs.subList(i, i + 1));
      }
    }
    return table.build();
  }

  static Table crossValidationPooled(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    Map<String, List<Run>> variants =
        Runs.byVariant(runs.stream().filter(run -> Runs.validation(run).isPresent()).toList());
    variants.forEach(
        (name, group) -> {
          long open = group.stream().filter(run -> run.status() != Status.CONVERGED).count();
          String patients =
              RunText.count(group.size(), "patient")
                  + (open > 0 ? " (" + open + " not converged)" : "");
          pooled(table, (variants.size() > 1 ? name : "Pooled") + ", " + patients, group);
        });
    return table.build();
  }

  private static double evidence(Run run) {
    return Runs.inference(run).orElseThrow().logEvidence();
  }

  /** Every left-out sample counts alike, so a patient with more of them weighs more. */
  private static void pooled(TableBuilder table, String name, List<Run> runs) {
    List<CrossValidation> all =
        runs.stream().flatMap(run -> Runs.validation(run).stream()).toList();
    int count = all.stream().mapToInt(validation -> validation.samples().size()).sum();
    table.row().put("Run", name).put("Left out", Cell.count(count));
    if (count > 0) {
      String control = RunText.label(runs.get(0), Run.CONTROL).name();
      table.put("Varying " + control, rms(all, count, CrossValidation::rms));
      table.put("Constant " + control, rms(all, count, CrossValidation::constantRms));
      table.put("Straight lines", rms(all, count, CrossValidation::linearRms));
      double covered = all.stream().mapToDouble(v -> v.coverage() * v.samples().size()).sum();
      table.put("In 95% interval (%)", Cell.fixed(100 * covered / count, 1));
    }
  }

  private static Cell rms(
      List<CrossValidation> all, int count, ToDoubleFunction<CrossValidation> error) {
    double squares =
        all.stream()
            .mapToDouble(v -> Math.pow(error.applyAsDouble(v), 2) * v.samples().size())
            .sum();
    return Cell.fixed(Math.sqrt(squares / count), 3);
  }
}
