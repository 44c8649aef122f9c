package org.virotrace.io.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.Period;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** Gathers samples into patients. */
final class CohortBuilder {
  private static final double SECONDS = 86_400;

  /** What two spellings of one id may differ in, besides case and accents. */
  private static final Pattern SLIGHT = Pattern.compile("[ .]+$| |^0+");

  private static final class Course {
    private final List<Sample> samples = new ArrayList<>();
    private Map<String, String> settings = Map.of();
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;
  }

  private final int timeColumn;
  private final boolean dated;
  private final Notes notes;
  private final Map<String, Course> courses = new HashMap<>();

  CohortBuilder(int timeColumn, boolean dated, Notes notes) {
    this.timeColumn = timeColumn;
    this.dated = dated;
    this.notes = notes;
  }

  void add(Visits.Visit visit, Observable observable, Censor.Value value) {
    Course course = courses.computeIfAbsent(visit.patient(), id -> new Course());
    course.first = Math.min(course.first, visit.time());
    course.last = Math.max(course.last, visit.time());
    if (!(course.last - course.first <= Period.YEARS.toDays(Limits.YEARS))) {
      throw new ReadFault(
              ReadOption.TIME_UNIT,
              "with this time the samples of patient "
                  + Text.quote(visit.patient())
                  + " span more than the limit of "
                  + Limits.YEARS
                  + " years; correct the time, or give its unit with --time-unit")
          .at(value.entry().line().number(), timeColumn);
    }
    course.samples.add(
        new Sample(visit.time(), observable.name(), value.amount(), value.censoring()));
  }

  /** The patients who have samples, in the order of the result. */
  List<String> ids() {
    return courses.keySet().stream().sorted(Comparator.comparing(Text::sortKey)).toList();
  }

  /** The time of a patient's first sample, as it was added. */
  double first(String patient) {
    return Objects.requireNonNull(courses.get(patient)).first;
  }

  /** Gives a patient, whose samples are all added, a setting that is a time like theirs. */
  void setDay(String patient, String key, double time) {
    Course course = Objects.requireNonNull(courses.get(patient));
    course.settings = Map.of(key, Numbers.exact((dated ? sinceFirst(course, time) : time) + 0.0));
  }

  List<Patient> patients(Origin origin, UserChoices choices) {
    Map<String, Patient> sorted = new TreeMap<>();
    courses.forEach(
        (id, course) ->
            sorted.put(
                Text.sortKey(id),
                new Patient(
                    id, dated ? fromFirst(course) : course.samples, origin, course.settings)));
    List<Patient> patients = List.copyOf(sorted.values());
    if (patients.isEmpty()) {
      throw new ReadFault("all its values are missing; check the export that made it");
    }
    String main = choices.main().name();
    List<String> without =
        patients.stream()
            .filter(patient -> patient.samplesOf(main).isEmpty())
            .map(Patient::id)
            .toList();
    if (!without.isEmpty()) {
      notes.warn(
          "A fit needs "
              + main
              + ", and there is none for "
              + (without.size() == 1 ? "patient " : "patients ")
              + Text.list(without)
              + ".");
    }
    Map<String, String> spellings = new HashMap<>();
    for (Patient patient : patients) {
      String other =
          spellings.putIfAbsent(
              SLIGHT.matcher(Text.fold(patient.id())).replaceAll(""), patient.id());
      if (other != null) {
        notes.warn(
            Text.quote(other)
                + " and "
                + Text.quote(patient.id())
                + " are read as two patients; if they are one, spell them alike.");
      }
    }
    long replicates = patients.stream().mapToLong(CohortBuilder::replicates).sum();
    if (replicates > 0) {
      notes.infer(
          "Values that repeat a patient's time are replicates, and all count: there "
              + (replicates == 1 ? "is 1." : "are " + replicates + "."));
    }
    return patients;
  }

  /** To the second, since a date's fraction of a day carries rounding errors. */
  private static double sinceFirst(Course course, double time) {
    return Math.rint((time - course.first) * SECONDS) / SECONDS;
  }

  private static List<Sample> fromFirst(Course course) {
    return course.samples.stream()
        .map(
            sample ->
                new Sample(
                    sinceFirst(course, sample.time()),
                    sample.observable(),
                    sample.value(),
                    sample.censoring()))
        .toList();
  }

  private static long replicates(Patient patient) {
    List<Sample> samples = patient.samples();
    return IntStream.range(1, samples.size())
        .filter(
            i ->
                samples.get(i).time() == samples.get(i - 1).time()
                    && samples.get(i).observable().equals(samples.get(i - 1).observable()))
        .count();
  }
}
