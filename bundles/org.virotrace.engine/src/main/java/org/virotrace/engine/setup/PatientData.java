package org.virotrace.engine.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.api.model.Symbols;
import org.virotrace.api.run.Notice;
import org.virotrace.engine.formulation.Timeline;

/** A patient's samples of a model's observables, on the time axis of one problem. */
public final class PatientData {
  private final Patient patient;
  private final List<Observable> observables;
  private final Timeline timeline;

  private final boolean atInfection;
  private final double until;
  private final double[] extraDays;

  /**
   * The extra days are reported too.
   *
   * @param atInfection whether samples from before the start count, as those of an untouched body
   * @param until the day to which to forecast, if it is after the last sample; or minus infinity
   */
  PatientData(
      Patient patient,
      Symbols symbols,
      Timeline.Start start,
      boolean atInfection,
      double until,
      double... extraDays) {
    this.patient = patient;
    this.atInfection = atInfection;
    this.until = until;
    this.extraDays = extraDays;
    observables = symbols.observables();
    double origin = start.day();
    double[] days =
        DoubleStream.concat(known().stream().mapToDouble(Sample::time), Arrays.stream(extraDays))
            .filter(day -> day >= origin)
            .toArray();
    double first = start.spread() > 0 ? start.anchor() : origin;
    double span = Arrays.stream(days).max().orElse(first) - first;
    if (span > Options.MAX_DAYS || span < 1e-2 && !atInfection || Math.abs(first) > 1e6) {
      throw new InputException(
          "Patient "
              + patient.id()
              + " has samples over "
              + Numbers.rounded(span, 4)
              + " days from day "
              + Numbers.rounded(first, 7)
              + ", but a fit needs from 0.01 to "
              + Options.MAX_DAYS
              + " days, within a million days of day 0; check the unit of time.");
    }
    if (until - first > Options.MAX_DAYS) {
      throw new InputException(
          "A forecast for patient "
              + patient.id()
              + " can reach day "
              + Numbers.rounded(first + Options.MAX_DAYS, 7)
              + " at most, not day "
              + Numbers.exact(until)
              + ".");
    }
    timeline = new Timeline(start, days, until);
  }

  /**
   * Checks that the main observable has samples on enough days.
   *
   * @throws InputException that says what is missing
   */
  static void requireVisits(
      Patient patient, Observable main, List<Sample> samples, int visits, int measured) {
    List<String> others = patient.samples().stream().map(Sample::observable).distinct().toList();
    if (!others.isEmpty() && !others.contains(main.name())) {
      throw new InputException(
          "Patient "
              + patient.id()
              + " has too little data: the model needs samples of "
              + main.name()
              + ", but there are only those of "
              + String.join(", ", others)
              + "; add them, or choose another model.");
    }
    long days = samples.stream().mapToDouble(Sample::time).distinct().count();
    long measuredDays =
        samples.stream()
            .filter(sample -> !sample.censored())
            .mapToDouble(Sample::time)
            .distinct()
            .count();
    if (days < visits || measuredDays < measured) {
      throw new InputException(
          "Patient "
              + patient.id()
              + " has too little data: a fit needs samples of "
              + main.name()
              + " ("
              + main.label()
              + ") on at least "
              + visits
              + " days, "
              + measured
              + " of them within the assay's limits, but has "
              + days
              + " and "
              + measuredDays
              + ".");
    }
  }

  PatientData from(Timeline.Start start, Symbols symbols) {
    return new PatientData(patient, symbols, start, atInfection, until, extraDays);
  }

  public Patient patient() {
    return patient;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** The observable's place in the model, or -1. */
  public int indexOf(Sample sample) {
    for (int i = 0; i < observables.size(); i++) {
      if (observables.get(i).name().equals(sample.observable())) {
        return i;
      }
    }
    return -1;
  }

  /** The samples of the model's observables. */
  public List<Sample> known() {
    return patient.samples().stream().filter(sample -> indexOf(sample) >= 0).toList();
  }

  public boolean uses(Sample sample) {
    return atInfection || sample.time() >= timeline.origin();
  }

  /** The samples of one observable that count. */
  public List<Sample> used(int observable) {
    return patient.samplesOf(observables.get(observable).name()).stream()
        .filter(this::uses)
        .toList();
  }

  /**
   * Straight lines through the mean log10 of each visit, in days after the start. A censored sample
   * stands at its limit.
   */
  public Optional<Curve> interpolated(int observable) {
    Map<Double, Double> visits =
        used(observable).stream()
            .collect(
                Collectors.groupingBy(
                    sample -> timeline.relative(sample.time()),
                    TreeMap::new,
                    Collectors.averagingDouble(sample -> Math.log10(sample.value()))));
    return visits.isEmpty()
        ? Optional.empty()
        : Optional.of(new Curve(doubles(visits.keySet()), doubles(visits.values())));
  }

  private static Doubles doubles(Collection<Double> values) {
    return Doubles.of(values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Says which samples play no part. */
  List<Notice> notices() {
    List<String> warnings = new ArrayList<>();
    List<String> foreign =
        patient.samples().stream()
            .filter(sample -> indexOf(sample) < 0)
            .map(Sample::observable)
            .distinct()
            .toList();
    if (!foreign.isEmpty()) {
      warnings.add(
          "The samples of "
              + String.join(", ", foreign)
              + " are left out: the model has no such observable.");
    }
    long early = known().stream().filter(sample -> !uses(sample)).count();
    if (early > 0) {
      warnings.add(
          "The model starts on day "
              + Numbers.rounded(timeline.origin(), 8)
              + "; "
              + early
              + (early == 1 ? " sample from before then is" : " samples from before then are")
              + " not in the misfit, as the infection was not yet detectable.");
    }
    return warnings.stream().map(Notice::warning).toList();
  }
}
