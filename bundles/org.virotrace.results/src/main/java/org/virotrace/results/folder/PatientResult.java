package org.virotrace.results.folder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.run.Run;
import org.virotrace.results.format.ResultParts;
import org.virotrace.results.format.RunCsv;

/**
 * What came of one patient. The workers encode it, so that the one thread that puts patients in
 * order only copies bytes.
 *
 * @param json each run, if any output needs that
 * @param rows of each long table, if there is a folder
 * @param failure why there is no run
 */
public record PatientResult(
    String patient,
    List<Run> runs,
    List<byte[]> json,
    Map<RunCsv, byte[]> rows,
    @Nullable Throwable failure) {
  public static PatientResult of(String patient, List<Run> runs, boolean withTables) {
    Map<RunCsv, byte[]> rows = new LinkedHashMap<>();
    for (RunCsv table : withTables ? List.of(RunCsv.values()) : List.<RunCsv>of()) {
      rows.put(table, table.rows(runs));
    }
    return new PatientResult(
        patient, runs, runs.stream().map(ResultParts::run).toList(), rows, null);
  }

  public static PatientResult failed(String patient, Throwable failure) {
    return new PatientResult(patient, List.of(), List.of(), Map.of(), failure);
  }
}
