package org.virotrace.engine.patient;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.api.run.Interval;
import org.virotrace.engine.formulation.Timeline;
import org.virotrace.engine.loop.Progress;
import org.virotrace.engine.posterior.Posterior;
import org.virotrace.engine.setup.Options;
import org.virotrace.engine.setup.PatientPreset;
import org.virotrace.engine.setup.Study;

/**
 * Leaves out each inner visit of the main observable and predicts it. Each fit starts afresh, with
 * its own priors, pull and smoothness, so nothing of the left-out value leaks in.
 */
final class CrossValidator {
  private record Prediction(List<CrossValidation.LeftOut> samples, boolean converged) {}

  private final Study study;
  private final Progress progress;
  private final Observable main;

  CrossValidator(Study study, Progress progress) {
    this.study = study;
    this.progress = progress;
    main = study.formulation().symbols().observables().get(0);
  }

  /** Null, with a warning, if no measured value lies between the first and the last visit. */
  @Nullable CrossValidation run(Consumer<String> warnings) {
    List<Sample> used = study.data().used(0);
    List<Double> days =
        used.stream()
            .filter(sample -> !sample.censored())
            .map(Sample::time)
            .filter(day -> day > used.get(0).time() && day < used.get(used.size() - 1).time())
            .distinct()
            .toList();
    if (days.isEmpty()) {
      warnings.accept(
          "Nothing can be cross-validated: "
              + main.name()
              + " has no measured value between its first and last visit.");
      return null;
    }
    AtomicInteger done = new AtomicInteger();
    List<Prediction> predictions =
        days.parallelStream()
            .map(
                day -> {
                  Prediction prediction = predict(day);
                  int count = done.incrementAndGet();
                  progress.report(
                      (double) count / days.size(),
                      "cross-validating: visit " + count + " of " + days.size());
                  return prediction;
                })
            .toList();
    long unsure = predictions.stream().filter(prediction -> !prediction.converged()).count();
    if (unsure > 0) {
      warnings.accept(
          unsure + " of the " + days.size() + " cross-validation fits did not converge.");
    }
    List<CrossValidation.LeftOut> all =
        predictions.stream().flatMap(prediction -> prediction.samples().stream()).toList();
    long covered =
        all.stream()
            .filter(
                one ->
                    one.interval().lower() <= one.value() && one.value() <= one.interval().upper())
            .count();
    return new CrossValidation(
        main.name(),
        rms(all, CrossValidation.LeftOut::predicted),
        rms(all, CrossValidation.LeftOut::constant),
        rms(all, CrossValidation.LeftOut::linear),
        (double) covered / all.size(),
        all);
  }

  private Prediction predict(double day) {
    Study rest = PatientPreset.without(study, day);
    Timeline timeline = rest.formulation().timeline();
    double time = timeline.relative(day);
    Calibrator calibrator = new Calibrator(rest, progress.newCounter(), solution -> {});
    Calibration varying = calibrator.calibrate();
    double predicted = varying.solution().observedAt(time)[0];
    double spread =
        Math.hypot(
            new Posterior(varying.solution()).observedSpread(0, time),
            study.settings().number(Options.noise(main)));
    Interval interval =
        new Interval(
            Analysis.scaled(predicted, -Analysis.Z95 * spread),
            Analysis.scaled(predicted, Analysis.Z95 * spread));
    double constant = calibrator.constantControl().observedAt(time)[0];
    double linear = Math.pow(10, rest.data().interpolated(0).orElseThrow().at(time));
    List<CrossValidation.LeftOut> samples =
        study.data().used(0).stream()
            .filter(sample -> sample.time() == day && !sample.censored())
            .map(
                sample ->
                    new CrossValidation.LeftOut(
                        day, sample.value(), predicted, interval, constant, linear))
            .toList();
    return new Prediction(samples, varying.converged());
  }

  private static double rms(
      List<CrossValidation.LeftOut> all, ToDoubleFunction<CrossValidation.LeftOut> prediction) {
    return Math.sqrt(
        all.stream()
            .mapToDouble(
                one ->
                    Math.log10(Math.max(Double.MIN_NORMAL, prediction.applyAsDouble(one)))
                        - Math.log10(one.value()))
            .map(miss -> miss * miss)
            .average()
            .orElseThrow());
  }
}
