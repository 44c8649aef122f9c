package org.virotrace.engine.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.Settings;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Control;
import org.virotrace.api.model.Infection;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Prior;
import org.virotrace.api.model.UsualCourse;
import org.virotrace.api.run.Run;
import org.virotrace.engine.formulation.ControlPrior;
import org.virotrace.engine.formulation.ControlScale;
import org.virotrace.engine.formulation.CourseFilter;
import org.virotrace.engine.formulation.CourseLaw;
import org.virotrace.engine.formulation.Formulation;
import org.virotrace.engine.formulation.Normal;
import org.virotrace.engine.formulation.Timeline;

/** Sets up the fit of a real patient: the likelihood of the samples, under priors for all else. */
public final class PatientPreset {
  /** The smoothness from which the search for a better one starts, and round which it stays. */
  public static final double USUAL_SMOOTHNESS = 0.25;

  /** The acute phase lasts this many times the usual days to the peak. */
  private static final double ACUTE = 1.5;

  /**
   * A higher control makes the acute phase with smaller relative steps, so the best fit lies above
   * the truth: 1.4 times, in twins whose truth is centred on the guess. This slope on its
   * logarithm, which lowers the prior's centre by that much, takes the bias out.
   */
  private static final double TILT = 0.7;

  private static final double NO_FORECAST = Double.NEGATIVE_INFINITY;

  private PatientPreset() {}

  public static Study study(Configuration configuration, Patient patient) {
    return study(configuration, patient, configuration.tools().learnt() != null);
  }

  /** If the patient borrows from a cohort, a single measured sample is enough. */
  public static Study study(Configuration configuration, Patient patient, boolean borrows) {
    Observable main = configuration.symbols().observables().get(0);
    int visits = borrows ? 1 : 3;
    int measured = borrows ? 1 : 2;
    PatientData.requireVisits(patient, main, patient.samplesOf(main.name()), visits, measured);
    Beginning beginning = Beginning.of(configuration, patient, Double.POSITIVE_INFINITY);
    double until = configuration.settings().unlessAuto(CourseOptions.FORECAST).orElse(NO_FORECAST);
    PatientData data = data(configuration, patient, beginning, until);
    PatientData.requireVisits(patient, main, data.used(0), visits, measured);
    return study(configuration, beginning, data);
  }

  private static PatientData data(
      Configuration configuration,
      Patient patient,
      Beginning beginning,
      double until,
      double... extraDays) {
    double start = beginning.start().day();
    // A single visit at the start spans no time, so it is followed for a day.
    boolean instant =
        extraDays.length == 0
            && patient.samplesOf(configuration.symbols().observables().get(0).name()).stream()
                .allMatch(sample -> sample.time() <= start);
    return new PatientData(
        patient,
        configuration.symbols(),
        beginning.start(),
        beginning.infection() != null,
        until,
        instant ? new double[] {start + 1} : extraDays);
  }

  /** The same study, which also reaches and reports these days after its start. */
  public static Study reporting(Study study, Doubles times) {
    Beginning beginning = Objects.requireNonNull(study.beginning());
    double[] days = times.map(time -> beginning.start().day() + time).toArray();
    return study(
        study.configuration(),
        beginning,
        data(study.configuration(), study.data().patient(), beginning, NO_FORECAST, days));
  }

  /** The priors that the model itself declares for the study's patient. */
  public static List<Prior> declaredPriors(Study study) {
    return Priors.declared(
        study.configuration(), study.data(), Objects.requireNonNull(study.beginning()).infection());
  }

  /**
   * A study from scratch without some of the main observable's samples of one day, which is still
   * reported if the model has begun by then.
   */
  public static Study without(Study whole, double day, Predicate<Sample> left) {
    Configuration configuration = whole.configuration();
    String main = configuration.symbols().observables().get(0).name();
    Patient patient = whole.data().patient();
    List<Sample> rest =
        patient.samples().stream()
            .filter(
                sample ->
                    sample.time() != day || !sample.observable().equals(main) || !left.test(sample))
            .toList();
    Patient reduced = patient.withSamples(rest);
    Beginning beginning = Beginning.of(configuration, reduced, day);
    return study(
        configuration, beginning, data(configuration, reduced, beginning, NO_FORECAST, day));
  }

  /** The same study with the infection so many days before the first positive sample. */
  static Study retimed(Study study, double delay) {
    Configuration configuration = study.configuration();
    Beginning beginning =
        Beginning.atInfection(configuration, study.data().patient(), OptionalDouble.of(delay));
    return study(
        configuration, beginning, study.data().from(beginning.start(), configuration.symbols()));
  }

  private static Study study(Configuration configuration, Beginning beginning, PatientData data) {
    Settings settings = configuration.settings();
    Control control = configuration.control();
    ControlScale scale = ControlScale.relative(control.lower(), control.upper());

    LearntPriors learnt = configuration.tools().learnt();
    if (learnt != null && learnt.hasCourse() != (beginning.infection() != null)) {
      throw new InputException(
          "The population counts its days from "
              + (learnt.hasCourse() ? "the infection" : "the first sample")
              + ", but these settings start the model elsewhere; leave out start.at and the start values.");
    }
    ControlPrior.RandomWalk prior =
        walk(configuration, beginning.infection(), beginning.stretch(), beginning.onset());
    if (learnt != null) {
      Curve mean = learnt.control(data.patient());
      prior =
          prior.with(
              new Curve(mean.time().map(day -> day * beginning.stretch()), mean.values()),
              prior.spread(),
              prior.smoothness());
    }
    Formulation formulation =
        new Formulation(
            configuration.forward(),
            data.timeline(),
            PatientTerms.of(configuration, beginning, data),
            scale,
            Options.shape(settings),
            prior,
            Therapy.checked(
                configuration.tools().model(),
                Priors.choose(configuration, data, beginning.infection())),
            Formulation.Regularisation.UNIT,
            settings.integer(Options.ITERATIONS));
    Study study =
        new Study(
                configuration,
                data,
                formulation,
                courseCurves(beginning, data.timeline()),
                beginning.notices(),
                null,
                beginning)
            .withNotices(data.notices())
            .withWarnings(Therapy.warnings(configuration, data.patient(), data.timeline()));
    return learnt == null
        ? study.withFlatGuess(control.guess())
        : study
            .withGuess(prior.mean())
            .withWarnings(learnt.warnings(configuration.tools(), data.patient()));
  }

  /**
   * The control's prior round a flat mean. From infection on, its clock is the disease's and not
   * the visits', and under a population it is the same in every group.
   *
   * @param onset the days to the first positive sample, which count only without an infection
   */
  public static ControlPrior.RandomWalk walk(
      Configuration configuration, @Nullable Infection infection, double stretch, double onset) {
    Settings settings = configuration.settings();
    Control control = configuration.control();
    ControlScale scale = ControlScale.relative(control.lower(), control.upper());
    double level = scale.unknown(control.guess());
    double smoothness = settings.unlessAuto(Options.SMOOTHNESS).orElse(USUAL_SMOOTHNESS);
    double settling = settings.number(Options.SETTLING);
    if (infection == null) {
      return new ControlPrior.RandomWalk(
          Curve.constant(level), control.spread(), smoothness, 0, 0, onset, settling);
    }
    Infection clock =
        configuration.tools().learnt() == null
            ? infection
            : configuration.tools().model().infection().orElseThrow();
    double pace = infection.course().firstDay() / clock.course().firstDay();
    UsualCourse course = clock.course().stretched(pace * stretch);
    double lowered =
        scale.kind() == ControlScale.Kind.LOG
            ? TILT * Math.pow(Math.min(1, control.spread()), 2)
            : 0;
    return new ControlPrior.RandomWalk(
        Curve.constant(level - lowered),
        control.spread(),
        smoothness,
        course.firstDay(),
        ACUTE * course.peakDay(),
        pace * clock.delay(),
        settling);
  }

  /**
   * The usual course and its range as the model or the settings give them, before the samples
   * stretch or widen them.
   */
  private static Map<String, Curve> courseCurves(Beginning beginning, Timeline timeline) {
    Map<String, Curve> curves = new LinkedHashMap<>();
    Infection infection = beginning.infection();
    if (infection != null && beginning.course() != null) {
      CourseLaw.Usual law = new CourseLaw.Usual(infection.course());
      double end = Math.min(timeline.span(), Math.max(0, timeline.untreated()));
      Doubles times =
          Doubles.of(
              DoubleStream.concat(
                      DoubleStream.of(0, end),
                      DoubleStream.concat(
                          law.course().log10().time().stream(),
                          DoubleStream.iterate(
                              law.firstNode() / 2, time -> time < end, time -> time * 9 / 8)))
                  .map(Timeline::snap)
                  .filter(time -> time <= end)
                  .sorted()
                  .distinct()
                  .toArray());
      CourseFilter filter = new CourseFilter(law, 1);
      Doubles spreads = times.map(filter::spreadAt);
      DoubleFunction<Curve> edge =
          z ->
              new Curve(
                  times.map(timeline::absolute),
                  Doubles.generate(
                      times.size(),
                      i -> Normal.scaled(1, law.mean(times.get(i)) + z * spreads.get(i))));
      curves.put(Run.COURSE, edge.apply(0));
      curves.put(Run.COURSE_LOWER, edge.apply(-Normal.Z95));
      curves.put(Run.COURSE_UPPER, edge.apply(Normal.Z95));
    }
    return curves;
  }
}
