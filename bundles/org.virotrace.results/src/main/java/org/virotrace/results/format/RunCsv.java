package org.virotrace.results.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Doubles;
import org.virotrace.api.Steps;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Band;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.ErrorEstimates;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.FittedParameter;
import org.virotrace.api.run.FittedSample;
import org.virotrace.api.run.Interval;
import org.virotrace.api.run.Level;
import org.virotrace.api.run.Profile;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Work;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;

/**
 * The long tables of a result folder. Their columns are the same for every model, so the rows of
 * any runs can follow one heading. Each row begins with the run's patient, method, model and
 * status.
 */
public enum RunCsv {
  CONTROL("from", "to", "value", "lower", "upper"),
  TRAJECTORY("time", "observable", "value", "lower", "upper"),
  SAMPLES("time", "observable", "value", "censoring", "fitted", "used"),
  ESTIMATES("kind", "name", "unit", "value", "lower", "upper", "determined"),
  LEVELS(
      "level",
      "nodes",
      "objective",
      "r1",
      "r2",
      "rms1",
      "rms2",
      "error",
      "estimate_functional",
      "estimate_jump",
      "estimate_residual",
      "iterations",
      "solves",
      "seconds",
      "stop"),
  CROSS_VALIDATION(
      "time", "observable", "value", "predicted", "lower", "upper", "constant", "linear"),
  PROFILE("name", "value", "deviance");

  private final List<String> columns;

  RunCsv(String... columns) {
    this.columns = List.of(columns);
  }

  public String fileName() {
    return RunText.word(this).replace('_', '-') + ".csv";
  }

  public byte[] heading() {
    return new Csv()
        .texts(List.of("patient", "method", "model", "status"))
        .texts(columns)
        .endRow()
        .bytes();
  }

  /** The runs' rows; none if they have nothing of this kind. */
  public byte[] rows(List<Run> runs) {
    Csv csv = new Csv();
    for (Run run : runs) {
      List<String> key =
          List.of(run.patient(), run.method(), run.request().model(), RunText.word(run.status()));
      Supplier<Csv> row = () -> csv.texts(key);
      switch (this) {
        case CONTROL -> control(run, row);
        case TRAJECTORY -> trajectory(run, row);
        case SAMPLES -> samples(run, row);
        case ESTIMATES -> estimates(run, row);
        case LEVELS -> levels(run, row);
        case CROSS_VALIDATION ->
            RunQueries.validation(run).ifPresent(found -> validation(found, row));
        case PROFILE -> RunQueries.profile(run).ifPresent(found -> profile(found, row));
        default -> throw new IllegalStateException(name());
      }
    }
    return csv.bytes();
  }

  private static void control(Run run, Supplier<Csv> row) {
    Steps steps = run.control();
    Optional<Band> band = RunQueries.band(run, Run.CONTROL);
    for (int i = 0; i < steps.cells(); i++) {
      Csv csv = row.get().number(steps.mesh().get(i)).number(steps.mesh().get(i + 1));
      ends(csv.number(steps.values().get(i)), band, i).endRow();
    }
  }

  private static void trajectory(Run run, Supplier<Csv> row) {
    Doubles time = run.trajectory().time();
    for (String name : RunQueries.observables(run)) {
      Doubles values = run.trajectory().get(name);
      Optional<Band> band = RunQueries.band(run, name);
      for (int i = 0; i < time.size(); i++) {
        ends(row.get().number(time.get(i)).text(name).number(values.get(i)), band, i).endRow();
      }
    }
  }

  private static Csv ends(Csv csv, Optional<Band> band, int index) {
    return band.isPresent()
        ? csv.number(band.get().lower().get(index)).number(band.get().upper().get(index))
        : ends(csv, null);
  }

  private static Csv ends(Csv csv, @Nullable Interval interval) {
    return interval == null
        ? csv.number(null).number(null)
        : csv.number(interval.lower()).number(interval.upper());
  }

  private static void samples(Run run, Supplier<Csv> row) {
    for (FittedSample fitted : run.samples()) {
      Sample sample = fitted.sample();
      Csv csv = row.get().number(sample.time()).text(sample.observable()).number(sample.value());
      csv.text(RunText.word(sample.censoring()))
          .number(fitted.fitted())
          .flag(fitted.used())
          .endRow();
    }
  }

  private static void estimates(Run run, Supplier<Csv> row) {
    for (FittedParameter parameter : RunQueries.parameters(run)) {
      estimate(row.get().text("parameter"), parameter.estimate())
          .flag(parameter.determined())
          .endRow();
    }
    run.summary().forEach(figure -> estimate(row.get().text("summary"), figure).text("").endRow());
  }

  private static Csv estimate(Csv csv, Estimate estimate) {
    csv.text(estimate.name()).text(estimate.unit()).number(estimate.value());
    return ends(csv, estimate.interval());
  }

  private static void levels(Run run, Supplier<Csv> row) {
    List<String> observables = RunQueries.observables(run);
    for (int k = 0; k < run.levels().size(); k++) {
      Level level = run.levels().get(k);
      Csv csv = row.get().number((double) k).number((double) level.nodes());
      csv.number(level.objective()).number(level.r1()).number(level.r2());
      for (int i = 0; i < 2; i++) {
        csv.number(i < observables.size() ? level.rms().get(observables.get(i)) : null);
      }
      csv.number(level.error());
      ErrorEstimates estimates = level.estimates();
      if (estimates == null) {
        csv.number(null).number(null).number(null);
      } else {
        csv.number(estimates.functional()).number(estimates.jump()).number(estimates.residual());
      }
      Work work = level.work();
      csv.number((double) work.iterations()).number((double) work.solves()).number(work.seconds());
      csv.text(level.stop()).endRow();
    }
  }

  private static void validation(CrossValidation validation, Supplier<Csv> row) {
    for (CrossValidation.LeftOut sample : validation.samples()) {
      Csv csv = row.get().number(sample.time()).text(validation.observable());
      ends(csv.number(sample.value()).number(sample.predicted()), sample.interval());
      csv.number(sample.constant()).number(sample.linear()).endRow();
    }
  }

  private static void profile(Profile profile, Supplier<Csv> row) {
    for (int i = 0; i < profile.values().size(); i++) {
      Csv csv = row.get().text(profile.name()).number(profile.values().get(i));
      csv.number(profile.deviance().get(i)).endRow();
    }
  }
}
