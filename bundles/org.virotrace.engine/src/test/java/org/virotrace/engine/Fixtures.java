package org.virotrace.engine;

import java.util.ArrayList;
import java.util.List;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Estimate;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Notice;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;

/** Small helpers shared by the engine's tests. */
final class Fixtures {
  static final Engine ENGINE = Engines.with();
  static final Request FIT = Request.of(Task.FIT);
  static final Request PAPER = FIT.withPreset("paper").withCriterion(Request.NO_CRITERION);

  private Fixtures() {}

  static Patient paperPatient(int number) {
    return ENGINE.builtInPatients().get(number - 1);
  }

  static Patient patient(List<Sample> samples) {
    return new Patient("p", samples, new Origin("test", ""));
  }

  /** A patient with one viral load, given in log10, after each day. */
  static List<Sample> loads(double... dayThenLog10) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < dayThenLog10.length; i += 2) {
      samples.add(new Sample(dayThenLog10[i], "V", Math.pow(10, dayThenLog10[i + 1])));
    }
    return samples;
  }

  /** Seven weeks of a plausible acute infection; quick to fit. */
  static List<Sample> acute() {
    List<Sample> samples =
        loads(0, 3.1, 3, 4.6, 7, 6.3, 10, 6.9, 14, 6.4, 21, 5.2, 28, 4.7, 49, 4.5);
    samples.addAll(
        List.of(
            new Sample(0, "CD4", 900), new Sample(12.5, "CD4", 560), new Sample(49, "CD4", 640)));
    return samples;
  }

  static Run fit(Request request, Patient patient) {
    return ENGINE.run(request, patient, Monitor.NONE).get(0);
  }

  static Run fit(Request request, List<Sample> samples) {
    return fit(request, patient(samples));
  }

  static Estimate figure(Run run, String name) {
    return run.summary().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  static List<String> notices(Run run, Notice.Severity severity) {
    return run.notices().stream()
        .filter(one -> one.severity() == severity)
        .map(Notice::text)
        .toList();
  }

  static List<String> unsupported(Run run) {
    return run.summary().stream().filter(one -> !one.supported()).map(Estimate::name).toList();
  }

  static double log10At(Run run, String observable, double day) {
    return Math.log10(
        run.trajectory().get(observable).get(run.trajectory().time().floorIndex(day)));
  }
}
