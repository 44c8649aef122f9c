package org.virotrace.model.hivtreatment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.virotrace.api.Curve;
import org.virotrace.api.Doubles;
import org.virotrace.api.model.Model;
import org.virotrace.api.run.Engine;
import org.virotrace.api.run.Monitor;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Task;
import org.virotrace.engine.Engines;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.testkit.ModelContract;

class HivTreatmentTest extends ModelContract {
  private final Engine engine = Engines.with(new HivTreatment());

  @Override
  protected Model plugin() {
    return new HivTreatment();
  }

  private Doubles load(double efficacy) {
    return engine
        .simulate(
            Request.of(Task.SIMULATE).withModel("hiv-treatment"), Curve.constant(efficacy), 10)
        .get("V");
  }

  @Test
  void withoutTheDrugNothingChanges() {
    assertEquals(1e5, load(0).last(), 1);
  }

  @Test
  void aPerfectDrugGivesTheKnownDecay() {
    Doubles load = load(1);
    for (int day = 0; day <= 10; day++) {
      assertEquals(
          1,
          load.get(day) / (1e5 * (3 * Math.exp(-0.7 * day) - 0.7 * Math.exp(-3.0 * day)) / 2.3),
          1e-3);
    }
  }

  @Test
  void fitsATrialOfTherapy() {
    Path file = Path.of(System.getProperty("virotrace.data", ""), "actg315.dat");
    assumeTrue(Files.isRegularFile(file), "virotrace.data does not hold the file");
    double[] rms =
        PatientFiles.read(
                file, ReadOptions.of(plugin().symbols().observables()).with(ReadOption.LOD, "100"))
            .patients()
            .stream()
            .map(
                patient ->
                    engine
                        .run(Request.of(Task.FIT).withModel("hiv-treatment"), patient, Monitor.NONE)
                        .get(0))
            .mapToDouble(
                run ->
                    Math.sqrt(
                        run.samples().stream()
                            .filter(
                                each ->
                                    "V".equals(each.sample().observable())
                                        && !each.sample().censored())
                            .mapToDouble(
                                each ->
                                    Math.pow(Math.log10(each.fitted() / each.sample().value()), 2))
                            .average()
                            .orElseThrow()))
            .sorted()
            .toArray();
    assertEquals(46, rms.length);
    assertTrue(rms[23] <= 0.25, Arrays.toString(rms));
  }
}
