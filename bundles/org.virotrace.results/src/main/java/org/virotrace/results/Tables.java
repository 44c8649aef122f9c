package org.virotrace.results;

import java.util.List;
import java.util.Optional;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Inference;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;

/** The tidy summary: one row a run, one column a quantity. */
public final class Tables {
  private Tables() {}

  public static Table summary(List<Run> runs) {
    return summary(runs, List.of());
  }

  /** With a row also for each patient who could not be fitted. */
  public static Table summary(List<Run> runs, List<Failure> failures) {
    TableBuilder table = new TableBuilder();
    for (Run run : runs) {
      table.row().put("patient", run.patient()).put("method", run.method());
      table.put("model", run.request().model()).put("status", RunText.word(run.status()));
      table.put("converged", Cell.flag(run.status() == Status.CONVERGED));
      fit(table, run);
      Runs.parameters(run).forEach(parameter -> estimate(table, parameter.estimate()));
      run.summary().forEach(figure -> estimate(table, figure));
      table.put("iterations", Cell.count(run.work().iterations()));
      table.put("solves", Cell.count(run.work().solves()));
      table.put("seconds", Cell.exact(run.work().seconds()));
      table.put("reason", run.reason()).put("warnings", String.join(" ", run.warnings()));
    }
    for (Failure failure : failures) {
      table.row().put("patient", failure.patient()).put("status", "not_fitted");
      table.put("converged", Cell.flag(false)).put("reason", failure.reason());
    }
    return table.build();
  }

  private static void fit(TableBuilder table, Run run) {
    Level last = run.lastLevel();
    table.put("samples", Cell.count(Runs.usedSamples(run).size()));
    table.put("cells", Cell.count(last.control().cells()));
    table.put("objective", Cell.exact(last.objective()));
    Runs.observables(run)
        .forEach(name -> table.put("rms_" + name, Cell.exact(last.rms().get(name))));
    if (last.error() != null) {
      table.put("error", Cell.exact(last.error()));
    }
    Inference inference = run.inference();
    if (inference != null) {
      table.put("smoothness", Cell.exact(inference.smoothness()));
      table.put("log_evidence", Cell.exact(inference.logEvidence()));
    }
    Optional<CrossValidation> found = Runs.validation(run);
    if (found.isPresent()) {
      CrossValidation validation = found.get();
      table.put("loo_samples", Cell.count(validation.samples().size()));
      table.put("loo_rms", Cell.exact(validation.rms()));
      table.put("loo_rms_constant", Cell.exact(validation.constantRms()));
      table.put("loo_rms_linear", Cell.exact(validation.linearRms()));
      table.put("loo_coverage", Cell.exact(validation.coverage()));
    }
  }

  private static void estimate(TableBuilder table, Estimate estimate) {
    table.put(estimate.name(), Cell.exact(estimate.value()));
    Interval interval = estimate.interval();
    if (interval != null) {
      table.put(estimate.name() + "_lower", Cell.exact(interval.lower()));
      table.put(estimate.name() + "_upper", Cell.exact(interval.upper()));
    }
  }
}
