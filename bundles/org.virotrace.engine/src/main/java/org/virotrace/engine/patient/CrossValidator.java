package org.virotrace.engine.patient;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.api.run.CrossValidation;
import org.virotrace.engine.formulation.Timeline;
import org.virotrace.engine.loop.Progress;
import org.virotrace.engine.setup.PatientPreset;
import org.virotrace.engine.setup.Study;

/**
 * Leaves out each inner visit of the main observable and predicts it. Each fit starts afresh, with
 * its own start day, priors and smoothness, so nothing of the left-out value leaks in.
 */
final class CrossValidator {
  private record Fold(List<CrossValidation.LeftOut> samples, boolean converged) {}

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
    List<Fold> folds =
        days.parallelStream()
            .map(
                day -> {
                  Fold fold = predict(day);
                  int count = done.incrementAndGet();
                  progress.report(
                      (double) count / days.size(),
                      "cross-validating: visit " + count + " of " + days.size());
                  return fold;
                })
            .toList();
    long unsure = folds.stream().filter(fold -> !fold.converged()).count();
    if (unsure > 0) {
      warnings.accept(
          unsure + " of the " + days.size() + " cross-validation fits did not converge.");
    }
    List<CrossValidation.LeftOut> all =
        folds.stream().flatMap(fold -> fold.samples().stream()).toList();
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

  private Fold predict(double day) {
    Study rest =
        Calibrator.timed(PatientPreset.without(study, day, sample -> true), progress.newCounter());
    Timeline timeline = rest.formulation().timeline();
    double time = timeline.relative(day);
    Calibrator calibrator = new Calibrator(rest, progress.newCounter(), solution -> {});
    Calibration varying = calibrator.calibrate();
    Prediction predicted = Prediction.of(rest, varying.solution(), day);
    double constant = calibrator.constantControl().observedAt(Math.max(0, time))[0];
    double linear = Math.pow(10, rest.data().interpolated(0).orElseThrow().at(time));
    List<CrossValidation.LeftOut> samples =
        study.data().used(0).stream()
            .filter(sample -> sample.time() == day && !sample.censored())
            .map(
                sample ->
                    new CrossValidation.LeftOut(
                        day,
                        sample.value(),
                        predicted.value(),
                        predicted.interval(),
                        constant,
                        linear))
            .toList();
    return new Fold(samples, varying.converged());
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
