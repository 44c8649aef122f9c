package org.virotrace.engine.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.virotrace.api.Curve;
import org.virotrace.api.Settings;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Symbols;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.ControlScale;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Term;
import org.virotrace.engine.formulation.Timeline;

/** Sets up the fit of a real patient: the likelihood of the samples, under priors for all else. */
public final class PatientPreset {
  /** The smoothness from which the search for a better one starts, and round which it stays. */
  public static final double USUAL_SMOOTHNESS = 0.25;

  private PatientPreset() {}

  public static Study study(Configuration configuration, Patient patient) {
    Observable main = configuration.symbols().observables().get(0);
    List<Sample> samples = patient.samplesOf(main.name());
    PatientData.requireVisits(patient, main, samples, 3, 2);
    PatientData data =
        new PatientData(patient, configuration.symbols(), origin(configuration, patient, samples));
    PatientData.requireVisits(patient, main, data.used(0), 3, 2);
    return study(configuration, data);
  }

  /** The same study without the main observable's samples of one day, which is still reported. */
  public static Study without(Study whole, double day) {
    Symbols symbols = whole.configuration().symbols();
    String main = symbols.observables().get(0).name();
    Patient patient = whole.data().patient();
    List<Sample> rest =
        patient.samples().stream()
            .filter(sample -> sample.time() != day || !sample.observable().equals(main))
            .toList();
    Patient reduced = new Patient(patient.id(), rest, patient.origin());
    return study(
        whole.configuration(),
        new PatientData(reduced, symbols, whole.data().timeline().origin(), day));
  }

  private static double firstPositive(List<Sample> samples) {
    return samples.stream()
        .filter(sample -> sample.censoring() != Censoring.BELOW)
        .findFirst()
        .orElse(samples.get(0))
        .time();
  }

  /**
   * Earlier visits than the last negative one say nothing more of a growing infection, and a model
   * started long before it would need an absurdly small inoculum.
   */
  private static double origin(Configuration configuration, Patient patient, List<Sample> main) {
    double onset = firstPositive(main);
    double earliest = onset - configuration.settings().number(Options.LEAD_IN);
    OptionalDouble lastNegative =
        main.stream().mapToDouble(Sample::time).filter(day -> day < onset && day >= earliest).max();
    return lastNegative.orElseGet(
        () ->
            configuration.symbols().observables().stream()
                .flatMap(observable -> patient.samplesOf(observable.name()).stream())
                .mapToDouble(Sample::time)
                .filter(day -> day >= earliest)
                .min()
                .orElse(onset));
  }

  private static Study study(Configuration configuration, PatientData data) {
    Settings settings = configuration.settings();
    Timeline timeline = data.timeline();
    Control control = configuration.control();
    ControlScale scale = ControlScale.relative(control.lower(), control.upper());
    double onset = timeline.relative(firstPositive(data.used(0)));
    ControlPrior prior =
        new ControlPrior.RandomWalk(
            scale.unknown(control.guess()),
            control.spread(),
            settings.unlessAuto(Options.SMOOTHNESS).orElse(USUAL_SMOOTHNESS),
            onset,
            settings.number(Options.SETTLING));
    Formulation formulation =
        new Formulation(
            configuration.forward(),
            timeline,
            terms(configuration, data, onset),
            scale,
            prior,
            Priors.choose(configuration, data),
            Formulation.Regularisation.UNIT,
            settings.integer(Options.ITERATIONS));
    return new Study(configuration, data, formulation, Map.of(), data.warnings(), null)
        .withFlatGuess(control.guess());
  }

  private static List<Term> terms(Configuration configuration, PatientData data, double onset) {
    List<Observable> observables = configuration.symbols().observables();
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < observables.size(); i++) {
      double weight = weight(configuration, observables.get(i));
      for (Sample sample : data.used(i)) {
        double time = data.timeline().relative(sample.time());
        terms.add(
            new Term(
                time,
                i,
                Math.log10(sample.value()),
                weight,
                sample.censoring(),
                sample.censored() ? 0 : 1,
                true));
      }
    }
    double pull =
        configuration.settings().number(Options.PULL) * weight(configuration, observables.get(0));
    Curve visits = data.interpolated(0).orElseThrow();
    // An infection changes ever more slowly, so most of the change between two visits comes early:
    // the lines are straight on a clock that slows down.
    double unit = configuration.settings().number(Options.SETTLING) / 3;
    DoubleUnaryOperator clock =
        time -> time < onset ? (time - onset) / unit : Math.log1p((time - onset) / unit);
    Curve curve = new Curve(visits.time().map(clock), visits.values());
    for (double time = Math.floor(onset) + 1; pull > 0 && time < visits.time().last(); time++) {
      terms.add(
          new Term(time, 0, curve.at(clock.applyAsDouble(time)), pull, Censoring.NONE, 0, false));
    }
    return terms;
  }

  private static double weight(Configuration configuration, Observable observable) {
    double noise = configuration.settings().number(Options.noise(observable));
    return 1 / (noise * noise);
  }
}
