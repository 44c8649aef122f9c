package org.virotrace.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.run.Run;
import org.virotrace.results.ResultParts;
import org.virotrace.results.RunCsv;

/**
 * What came of one patient. The workers encode it, so that the one thread that puts patients in
 * order only copies bytes.
 *
 * @param json each run, if any output needs that
 * @param rows of each long table, if there is a folder
 * @param failure why there is no run
 */
record Outcome(
    String patient,
    List<Run> runs,
    List<byte[]> json,
    Map<RunCsv, byte[]> rows,
    @Nullable Throwable failure) {
  static Outcome of(String patient, List<Run> runs, boolean withTables) {
    Map<RunCsv, byte[]> rows = new LinkedHashMap<>();
    for (RunCsv table : withTables ? List.of(RunCsv.values()) : List.<RunCsv>of()) {
      rows.put(table, table.rows(runs));
    }
    return new Outcome(patient, runs, runs.stream().map(ResultParts::run).toList(), rows, null);
  }

  static Outcome failed(String patient, Throwable failure) {
    return new Outcome(patient, List.of(), List.of(), Map.of(), failure);
  }
}
