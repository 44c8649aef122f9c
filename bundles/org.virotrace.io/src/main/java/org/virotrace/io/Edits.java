package org.virotrace.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Run;
import org.virotrace.io.options.DayRange;

/**
 * Applies {@link Edit}s to patients, and records them among their origin's options. Of two on one
 * subject, the later counts.
 */
public final class Edits {
  /** A day may be typed with fewer digits than it has. */
  private static final double SAME_DAY = 1e-4;

  private Edits() {}

  /**
   * One sample of the file.
   *
   * @param subject by which an edit names it
   * @param now empty if it is left out
   * @param inDays whether it lies within the days that are kept
   */
  public record Entry(String subject, Sample read, Optional<Sample> now, boolean inDays) {
    public Optional<Sample> used() {
      return now.filter(any -> inDays);
    }
  }

  /**
   * @throws InputException if an edit names what is not there, or leaves nothing of a patient
   */
  public static List<Patient> apply(List<Patient> patients, List<Edit> edits) {
    return apply(patients, edits, id -> true);
  }

  /** The same for some of the patients, whom it alone returns. */
  public static List<Patient> apply(
      List<Patient> patients, List<Edit> edits, Predicate<String> wanted) {
    for (Edit edit : edits) {
      if (patients.stream().map(Patient::id).noneMatch(edit::concerns)) {
        throw new InputException(
            "The edit " + edit.text() + " names a patient who is not in the data.");
      }
    }
    return patients.stream()
        .filter(one -> wanted.test(one.id()))
        .map(one -> edits.isEmpty() ? one : apply(one, edits))
        .toList();
  }

  private static Patient apply(Patient patient, List<Edit> edits) {
    List<Sample> samples =
        review(patient, edits).stream().flatMap(one -> one.used().stream()).toList();
    if (samples.isEmpty()) {
      throw new InputException("That would leave no sample of patient " + patient.id() + ".");
    }
    List<String> options = new ArrayList<>(patient.origin().options());
    edits.forEach(edit -> options.addAll(List.of(Edit.FLAG, edit.text())));
    return new Patient(
        patient.id(),
        samples,
        with(patient.origin(), options),
        patient.settings(),
        patient.group());
  }

  /** Every sample of an unedited patient, with what the edits make of it. */
  public static List<Entry> review(Patient patient, List<Edit> edits) {
    List<Sample> samples = patient.samples();
    Map<Integer, Edit> changes = new HashMap<>();
    DayRange days = DayRange.ALL;
    for (Edit edit : edits.stream().filter(one -> one.concerns(patient.id())).toList()) {
      if (Edit.DAYS.equals(edit.subject())) {
        days = DayRange.parse(edit.value()).orElseThrow();
      } else {
        changes.put(indexOf(samples, edit), edit);
      }
    }
    List<Entry> entries = new ArrayList<>();
    int place = 0;
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      place = i > 0 && replicates(samples.get(i - 1), sample) ? place + 1 : 1;
      boolean alone =
          place == 1 && (i + 1 == samples.size() || !replicates(sample, samples.get(i + 1)));
      Edit change = changes.get(i);
      entries.add(
          new Entry(
              sample.observable() + "@" + Numbers.exact(sample.time()) + (alone ? "" : "#" + place),
              sample,
              change == null ? Optional.of(sample) : change.applied(sample),
              sample.time() >= days.first() && sample.time() <= days.last()));
    }
    return entries;
  }

  private static boolean replicates(Sample one, Sample other) {
    return one.time() == other.time() && one.observable().equals(other.observable());
  }

  private static int indexOf(List<Sample> samples, Edit edit) {
    Matcher named = Edit.SAMPLE.matcher(edit.subject());
    MatchResult parts = named.results().findFirst().orElseThrow();
    double day = Double.parseDouble(parts.group(2));
    DoubleFunction<int[]> within =
        margin ->
            IntStream.range(0, samples.size())
                .filter(
                    i ->
                        samples.get(i).observable().equals(parts.group(1))
                            && Math.abs(samples.get(i).time() - day) <= margin)
                .toArray();
    int[] found = within.apply(within.apply(0).length > 0 ? 0 : SAME_DAY);
    int place = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    if (found.length < place || parts.group(3) == null && found.length > 1) {
      throw new InputException(
          "The edit "
              + edit.text()
              + " needs one sample, but that day has "
              + found.length
              + " of "
              + parts.group(1)
              + (found.length > 1
                  ? "; add #1 to #" + found.length + " after the day, from the lowest value up."
                  : "; check the day and the name."));
    }
    return found[place - 1];
  }

  /** Those of its patient that a run records. */
  public static List<Edit> of(Run run) {
    return pairs(run.origin(), true).stream()
        .filter(word -> !Edit.FLAG.equals(word))
        .map(Edit::parse)
        .filter(edit -> edit.concerns(run.patient()))
        .toList();
  }

  /** The origin of the data before any edit. */
  public static Origin without(Origin origin) {
    return origin.options().contains(Edit.FLAG) ? with(origin, pairs(origin, false)) : origin;
  }

  private static List<String> pairs(Origin origin, boolean edits) {
    List<String> words = origin.options();
    return IntStream.range(0, words.size())
        .filter(i -> Edit.FLAG.equals(words.get(i - i % 2)) == edits)
        .mapToObj(words::get)
        .toList();
  }

  private static Origin with(Origin origin, List<String> options) {
    return new Origin(origin.name(), origin.sha256(), options, origin.joined());
  }
}
