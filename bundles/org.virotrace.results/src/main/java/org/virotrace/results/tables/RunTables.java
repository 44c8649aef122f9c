package org.virotrace.results.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import org.virotrace.api.data.Sample;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Label;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Work;
import org.virotrace.results.Populations;
import org.virotrace.results.RunDays;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/** The tables that people read: in the terminal, the report and the window alike. */
public final class RunTables {
  private static final String PRIOR = "Prior (95% range)";

  private RunTables() {}

  /** A row a run: estimated error, fit and work, and the objective if all share that function. */
  public static ResultTable overview(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    List<String> names = RunText.names(runs);
    boolean comparable = Objectives.comparable(runs);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      table.row().put("Run", names.get(i)).put("Status", RunText.status(run));
      LevelTables.estimatedError(table, run.lastLevel());
      misfit(table, run, run.lastLevel());
      if (comparable) {
        table.put("Objective", TableCell.of(run.lastLevel().objective(), 5));
      }
      work(table, run.lastLevel(), run.work());
    }
    return table.buildFilled();
  }

  /** The fitted parameters and the model's figures, with their intervals. */
  public static ResultTable estimates(Run run) {
    TableBuilder table = new TableBuilder();
    for (FittedParameter parameter : RunQueries.parameters(run)) {
      estimate(table, parameter.estimate());
      table.put("Note", parameter.determined() ? "" : "not determined by the data");
    }
    run.summary().forEach(figure -> estimate(table, figure));
    return table.buildFilled();
  }

  /** The same with each prior beside its posterior, and with the constants that were not fitted. */
  public static ResultTable estimatesAndPriors(Run run) {
    TableBuilder table = new TableBuilder();
    Map<String, Double> others = new LinkedHashMap<>(run.constants());
    for (FittedParameter parameter : RunQueries.parameters(run)) {
      Estimate own = parameter.estimate();
      // A mark, since a column of notes would not fit on a small screen.
      estimate(
          table,
          new Estimate(
              own.name(),
              own.label(),
              own.unit(),
              own.value(),
              own.interval(),
              own.supported() && parameter.determined()));
      table.put(
          PRIOR,
          RunText.number(parameter.priorCentre(), 3)
              + " ("
              + RunText.range(parameter.priorCentre(), parameter.priorSpread())
              + ")");
      others.remove(own.name());
    }
    run.summary().forEach(figure -> estimate(table, figure));
    others.forEach(
        (name, value) -> {
          Label label = run.labels().getOrDefault(Run.CONSTANT + name, new Label(name, name, ""));
          if (run.settings().getOrDefault(name, "").contains(":")
              || run.curves().containsKey(name)) {
            table
                .row()
                .put("Name", name)
                .put("Meaning", RunText.withUnit(label.text(), label.unit()));
            table.put("Estimate", "").put("95% interval", "").put(PRIOR, "varies in time");
            return;
          }
          estimate(table, new Estimate(name, label.text(), label.unit(), value, null, true));
          // A tied constant has the very digits of the fitted one.
          table.put(
              PRIOR,
              RunQueries.parameters(run).stream()
                  .map(FittedParameter::estimate)
                  .filter(one -> one.value() == value)
                  .map(one -> "follows " + one.name())
                  .findFirst()
                  .orElse("fixed"));
        });
    return table.buildFilled();
  }

  /** A row a sample of one patient, with a column for each run's value there. */
  public static ResultTable samples(List<Run> runs) {
    List<String> names = RunText.names(runs);
    List<Map<Sample, FittedSample>> fits = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    for (Run run : runs) {
      Set<Sample> known = new HashSet<>(samples);
      Map<Sample, FittedSample> fit = new HashMap<>();
      run.samples().forEach(fitted -> fit.put(fitted.sample(), fitted));
      run.samples().stream()
          .map(FittedSample::sample)
          .filter(s -> !known.contains(s))
          .forEach(samples::add);
      fits.add(fit);
    }
    TableBuilder table = new TableBuilder();
    for (Sample sample : samples) {

      table.row().put("Day", TableCell.of(sample.time(), 6)).put("Observable", sample.observable());
      table.put(
          "Measured",
          new TableCell(
              RunText.sign(sample) + RunText.number(sample.value(), 4),
              OptionalDouble.of(sample.value())));
      for (int i = 0; i < runs.size(); i++) {
        FittedSample fitted = fits.get(i).get(sample);
        table.put(
            RunText.flagged(runs.size() == 1 ? "Model" : names.get(i), runs.get(i)),
            fitted != null && fitted.used()
                ? beside(runs.get(i), fitted)
                : TableCell.of("not used"));
      }
    }
    return table.build();
  }

  private static TableCell beside(Run run, FittedSample fitted) {
    TableCell cell = TableCell.of(fitted.fitted(), 4);
    return RunDays.isExtrapolated(run, fitted.sample())
        ? new TableCell("extrapolated: " + cell.shown(), cell.number())
        : cell;
  }

  /**
   * A row for each run of one patient: how well the data support its model. The difference in log
   * marginal likelihood is left out unless all runs were fitted to the same samples.
   */
  public static ResultTable models(List<Run> runs) {
    return ModelComparison.models(runs);
  }

  /**
   * A row a model: its support summed over the patients whose fits all converged on equal samples.
   */
  public static ResultTable modelsPooled(List<Run> runs) {
    return ModelComparison.modelsPooled(runs);
  }

  /** The leave-one-out errors of each run that has them. */
  public static ResultTable crossValidation(List<Run> runs) {
    return ModelComparison.crossValidation(runs);
  }

  /** The leave-one-out errors of each model and method, pooled over the patients. */
  public static ResultTable crossValidationPooled(List<Run> runs) {
    return ModelComparison.crossValidationPooled(runs);
  }

  /** A row a run, with its fit and the model's figures. */
  public static ResultTable cohort(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    boolean models = RunQueries.severalModels(runs);
    // A plain fit's row is short of room for the patient's own figures.
    boolean aboutMeshes =
        runs.stream().anyMatch(run -> !Request.NO_CRITERION.equals(run.request().criterion()));
    boolean linear = runs.stream().anyMatch(run -> run.lastLevel().line() != null);
    Map<String, List<Run>> variants = RunQueries.byVariant(runs);
    Map<Run, String> names = new IdentityHashMap<>();
    variants.forEach((name, group) -> group.forEach(run -> names.put(run, name)));
    for (Run run : runs) {
      table.row().put("Patient", run.patient());
      table.put("Group", run.group().orElse(""));
      table.put("Run", variants.size() > 1 ? names.getOrDefault(run, "") : "");
      table.put("Status", RunText.status(run));
      if (aboutMeshes) {
        LevelTables.estimatedError(table, run.lastLevel());
      }
      misfit(table, run, run.lastLevel());
      table.put("Cells", TableCell.count(run.control().cells()));
      if (linear) {
        table.put("Unknowns", TableCell.count(run.lastLevel().unknowns()));
      }

      if (models) {
        RunQueries.inference(run)
            .ifPresent(
                i -> table.put("Log marginal likelihood", TableCell.fixed(i.logEvidence(), 2)));
      }
      RunQueries.validation(run)
          .ifPresent(v -> table.put("Leave-one-out RMS", TableCell.fixed(v.rms(), 3)));
      run.summary().forEach(f -> table.put(f.name().replace('_', ' '), TableCell.of(f)));
    }
    return table.buildFilled();
  }

  /**
   * The median and range of each misfit, parameter and figure, in each group, over the trusted runs
   * whose samples support it.
   */
  public static ResultTable medians(List<Run> runs) {
    TableBuilder table = new TableBuilder();
    Map<String, List<Run>> variants = RunQueries.byVariant(runs);
    variants.forEach(
        (name, own) ->
            RunQueries.byGroup(own)
                .forEach(
                    (group, members) ->
                        medians(table, variants.size() > 1 ? name : "", group, members)));
    return table.buildFilled();
  }

  private static void medians(TableBuilder table, String variant, String group, List<Run> runs) {
    record Entry(Estimate estimate, boolean counts) {}

    Map<String, List<Entry>> byName = new LinkedHashMap<>();
    BiConsumer<Run, Estimate> add =
        (run, one) ->
            byName
                .computeIfAbsent(one.name(), name -> new ArrayList<>())
                .add(new Entry(one, run.trusted() && one.supported()));
    // The misfits stay together even if the first patient lacks an observable.
    for (Run run : runs) {
      run.lastLevel()
          .rms()
          .forEach(
              (n, rms) ->
                  add.accept(run, new Estimate("RMS " + n, "Misfit", "log10", rms, null, true)));
    }
    for (Run run : runs) {
      RunQueries.parameters(run).forEach(parameter -> add.accept(run, parameter.estimate()));
      run.summary().forEach(figure -> add.accept(run, figure));
    }
    for (List<Entry> same : byName.values()) {
      Estimate first = same.get(0).estimate();
      double[] values =
          same.stream()
              .filter(Entry::counts)
              .mapToDouble(e -> e.estimate().value())
              .sorted()
              .toArray();
      table.row().put("Run", variant).put("Group", group).put("Name", first.name());
      table.put("Meaning", RunText.withUnit(first.label(), first.unit()));
      boolean none = values.length == 0;
      table.put("Median", none ? TableCell.EMPTY : TableCell.of(RunQueries.median(values), 3));
      table.put(
          "Range",
          none ? "" : RunText.interval(new Interval(values[0], values[values.length - 1])));
      table.put("Patients", TableCell.count(values.length));
      int left = same.size() - values.length;
      table.put("Left out", left == 0 ? TableCell.EMPTY : TableCell.count(left));
    }
  }

  /** The choices and settings in which the runs differ, with a column a run. */
  public static ResultTable differences(List<Run> runs) {
    List<Map<String, String>> choices = runs.stream().map(RunTables::choices).toList();
    Set<String> keys = new LinkedHashSet<>();
    choices.forEach(values -> keys.addAll(values.keySet()));
    List<String> names = RunText.names(runs);
    TableBuilder table = new TableBuilder();
    for (String key : keys) {
      List<String> values = choices.stream().map(all -> all.getOrDefault(key, "")).toList();
      if (new HashSet<>(values).size() > 1) {
        table.row().put("Setting", key);
        for (int i = 0; i < runs.size(); i++) {
          table.put(names.get(i), values.get(i));
        }
      }
    }
    return table.build();
  }

  /** The preset, the plugins and every setting. */
  public static Map<String, String> choices(Run run) {
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("Preset", run.request().preset());
    choices.put("Model", run.request().model());
    choices.put("Solver", run.request().solver());
    choices.put("Optimizer", run.request().optimizer());
    choices.put("Criterion", run.request().criterion());
    Population population = run.request().population();
    if (population != null) {
      choices.put("Population", Populations.id(population));
    }
    choices.putAll(run.settings());
    return choices;
  }

  static void misfit(TableBuilder table, Run run, Level level) {
    for (String name : RunQueries.observables(run)) {
      Double rms = level.rms().get(name);
      table.put("RMS " + name, rms == null ? TableCell.EMPTY : TableCell.error(rms, 3));
    }
    Double error = level.error();
    if (error != null) {
      table.put("Error in " + RunText.label(run, Run.CONTROL).name(), TableCell.error(error, 4));
    }
  }

  static void work(TableBuilder table, Level level, Work work) {
    table.put("Unknowns", TableCell.count(level.unknowns()));
    table
        .put("Iterations", TableCell.count(work.iterations()))
        .put("Solves", TableCell.count(work.solves()));
    table.put("Seconds", TableCell.fixed(work.seconds(), 2));
  }

  private static void estimate(TableBuilder table, Estimate estimate) {
    table.row().put("Name", estimate.name());
    table.put("Meaning", RunText.withUnit(estimate.label(), estimate.unit()));
    table.put("Estimate", TableCell.of(estimate));
    table.put("95% interval", RunText.interval(estimate.interval()));
  }
}
