package org.virotrace.engine.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.Setting;
import org.virotrace.api.Settings;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Forcing;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Symbols;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.ControlScale;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Parameters;
import org.virotrace.engine.formulation.Term;
import org.virotrace.engine.formulation.Timeline;

/** Sets up the published problem: the Tikhonov functional, against the interpolated data. */
public final class PaperPreset {
  private static final int MAX_POINTS = 200_000;

  private PaperPreset() {}

  /** From the first to the last of the patient's samples and the further days. */
  public static Study study(Configuration configuration, Patient patient, double... days) {
    Symbols symbols = configuration.symbols();
    Settings settings = configuration.settings();
    Observable main = symbols.observables().get(0);
    PatientData.requireVisits(patient, main, patient.samplesOf(main.name()), 3, 2);
    double origin =
        DoubleStream.concat(
                DoubleStream.of(days),
                symbols.observables().stream()
                    .flatMap(one -> patient.samplesOf(one.name()).stream())
                    .mapToDouble(Sample::time))
            .min()
            .orElseThrow();
    PatientData data =
        new PatientData(patient, symbols, Timeline.Start.on(origin), false, origin, days);
    Timeline timeline = data.timeline();
    List<String> warnings = new ArrayList<>();
    if (data.known().stream().anyMatch(Sample::censored)) {
      warnings.add(
          "The preset paper takes censored samples at their limits; the preset patient uses their likelihood.");
    }
    if (!Setting.AUTO.equals(
        patient.settings().getOrDefault(CourseOptions.DAY.key(), Setting.AUTO))) {
      warnings.add(
          "The preset paper starts at the first sample, and does not use the day of infection.");
    }
    warnings.addAll(Therapy.warnings(configuration, patient, timeline));
    List<Term> terms = new ArrayList<>();
    Map<String, Curve> measured = new HashMap<>();
    for (int i = 0; i < symbols.observables().size(); i++) {
      String name = symbols.observables().get(i).name();
      Curve curve = data.interpolated(i).orElse(null);
      if (curve != null && curve.time().size() == 1) {
        warnings.add(name + " is left out of the misfit: one visit cannot be interpolated.");
      } else if (curve != null) {
        measured.put(name, curve);
        addQuadrature(i, curve, timeline.span(), settings, terms);
      }
    }
    Parameters parameters = configuration.fixedParameters();
    Control control = configuration.control();
    Forcing forcing = configuration.tools().forcing().orElse(null);
    Forcing.Schedule schedule =
        forcing == null ? null : forcing.schedule(settings, parameters.constants(), measured);
    DoubleUnaryOperator guess = schedule == null ? time -> control.guess() : schedule::guess;
    Map<String, Curve> curves = new LinkedHashMap<>();
    curves.put(Study.GUESS, tabulate(guess, timeline));
    if (schedule != null) {
      new TreeMap<>(schedule.curves())
          .forEach((name, function) -> curves.put(name, tabulate(function, timeline)));
    }
    Formulation formulation =
        new Formulation(
            new Formulation.Forward(
                configuration.tools().model(), schedule, configuration.tools().solver(), settings),
            timeline,
            terms,
            new ControlScale(ControlScale.Kind.LINEAR, control.lower(), control.upper()),
            Options.shape(settings),
            new ControlPrior.Tikhonov(guess),
            parameters,
            new Formulation.Regularisation(
                settings.number(Options.GAMMA), settings.number(Options.DECAY), 0),
            settings.integer(Options.ITERATIONS));
    return new Study(configuration, data, formulation, curves, data.notices(), null, null)
        .withWarnings(warnings);
  }

  /** The trapezoidal rule between the observable's first and last visit. */
  private static void addQuadrature(
      int observable, Curve curve, double span, Settings settings, List<Term> terms) {
    double first = curve.time().get(0);
    double length = curve.time().last() - first;
    int steps = quadratureSteps(length, settings);
    double taper = settings.number(Options.TAPER) * span;
    for (int i = 0; i <= steps; i++) {
      double time = i == steps ? curve.time().last() : Timeline.snap(first + length * i / steps);
      double weight = length / steps / (i == 0 || i == steps ? 2 : 1);
      double left = span - time >= taper ? 1 : (span - time) / taper;
      double fade = left * left * (3 - 2 * left);
      terms.add(
          Term.measured(time, observable, curve.at(time), weight * fade, Censoring.NONE, weight));
    }
  }

  private static Curve tabulate(DoubleUnaryOperator function, Timeline timeline) {
    Doubles times = timeline.reportTimes();
    return new Curve(times.map(timeline::absolute), times.map(function));
  }

  /** The number of equal quadrature steps in so many days. */
  public static int quadratureSteps(double length, Settings settings) {
    double steps = Math.max(1, Math.ceil(length / settings.number(Options.QUADRATURE) - 1e-9));
    if (steps > MAX_POINTS) {
      throw new InputException(
          "The misfit would need over " + MAX_POINTS + " quadrature points; raise misfit.step.");
    }
    return (int) steps;
  }
}
