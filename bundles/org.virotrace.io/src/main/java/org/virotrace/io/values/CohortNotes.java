package org.virotrace.io.values;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.Text;

/**
 * Notes what a user should know of the patients that were read: groups, like spellings, replicates.
 */
record CohortNotes(Notes notes) {
  /** What two spellings of one id may differ in, besides case and accents. */
  private static final Pattern SLIGHT = Pattern.compile("[ .]+$| |^0+");

  static String named(List<String> ids) {
    return (ids.size() == 1 ? "patient " : "patients ") + Text.list(ids);
  }

  void describe(List<Patient> patients, String main) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    patients.forEach(
        patient -> patient.group().ifPresent(group -> sizes.merge(group, 1, Integer::sum)));
    if (!sizes.isEmpty()) {
      notes.infer(
          "Patients in each group: "
              + Text.list(
                  sizes.entrySet().stream()
                      .map(size -> size.getValue() + " in " + Text.quote(size.getKey()))
                      .toList())
              + ".");
    }
    warnOfSpellings(sizes.keySet(), "groups");
    List<String> without =
        patients.stream()
            .filter(patient -> patient.samplesOf(main).isEmpty())
            .map(Patient::id)
            .toList();
    if (!without.isEmpty()) {
      notes.warn("A fit needs " + main + ", and there is none for " + named(without) + ".");
    }
    warnOfSpellings(patients.stream().map(Patient::id).toList(), "patients");
    long replicates = patients.stream().mapToLong(CohortNotes::replicates).sum();
    if (replicates > 0) {
      notes.infer(
          "Values that repeat a patient's time are replicates, and all count: there "
              + (replicates == 1 ? "is 1." : "are " + replicates + "."));
    }
  }

  private void warnOfSpellings(Collection<String> names, String things) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : names) {
      String other = spellings.putIfAbsent(SLIGHT.matcher(Text.fold(name)).replaceAll(""), name);
      if (other != null) {
        notes.warn(
            Text.quote(other)
                + " and "
                + Text.quote(name)
                + " are read as two "
                + things
                + "; if they are one, spell them alike.");
      }
    }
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
