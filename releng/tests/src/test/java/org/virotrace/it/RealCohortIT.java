package org.virotrace.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.virotrace.api.run.CrossValidation.LeftOut;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Status;
import org.virotrace.results.format.ResultFile;

/** The default fit of the RV217 acute infections, where that file is at hand. */
class RealCohortIT {
  @Test
  void fitsConvergeAndPredictLeftOutSamples(@TempDir Path folder) throws IOException {
    String file = Distribution.data("rv217.csv").toString();
    Distribution.Outcome outcome =
        new Distribution(folder).run("fit", file, "--cross-validate", "--json");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    List<Run> runs =
        ResultFile.read(Files.writeString(folder.resolve("result.json"), outcome.out()));

    assertThat(runs).hasSize(23).extracting(Run::status).containsOnly(Status.CONVERGED);
    double[] misfits =
        runs.stream().mapToDouble(run -> run.lastLevel().rms().get("V")).sorted().toArray();
    List<LeftOut> leftOut =
        runs.stream().flatMap(run -> run.inference().crossValidation().samples().stream()).toList();
    double covered =
        leftOut.stream()
                .filter(
                    one ->
                        one.interval().lower() <= one.value()
                            && one.value() <= one.interval().upper())
                .count()
            / (double) leftOut.size();
    System.out.printf(
        "RV217: median RMS %.3f; left out %.4f, constant %.3f, lines %.3f; covered %.3f%n",
        misfits[11],
        rms(leftOut, LeftOut::predicted),
        rms(leftOut, LeftOut::constant),
        rms(leftOut, LeftOut::linear),
        covered);
    assertThat(misfits[11]).isLessThan(0.15);
    assertThat(leftOut).hasSize(277);
    assertThat(rms(leftOut, LeftOut::predicted))
        .isLessThan(0.29)
        .isLessThan(rms(leftOut, LeftOut::linear));
    assertThat(covered).isBetween(0.9, 0.98);
  }

  private static double rms(List<LeftOut> all, ToDoubleFunction<LeftOut> prediction) {
    return Math.sqrt(
        all.stream()
            .mapToDouble(
                one -> Math.pow(Math.log10(prediction.applyAsDouble(one) / one.value()), 2))
            .average()
            .orElseThrow());
  }
}
