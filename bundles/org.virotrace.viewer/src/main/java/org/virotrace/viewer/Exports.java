package org.virotrace.viewer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Run;
import org.virotrace.files.AtomicFile;
import org.virotrace.report.Report;
import org.virotrace.results.Failure;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import org.virotrace.results.format.ResultFile;
import org.virotrace.results.tables.SummaryTable;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Dialogs;

/** Asks where to put a file, and writes it in the background. */
public record Exports(Workbench workbench) {
  /** Writes one file. */
  public interface Writer {
    void write(Path file) throws IOException;
  }

  void report(List<Run> runs, List<Failure> failures, List<String> notes) {
    save("Report", nameOf(runs), "html", new Report(runs, failures, notes)::write);
  }

  public void result(List<Run> runs) {
    save("Result", nameOf(runs), "json", file -> ResultFile.write(file, runs));
  }

  public void summary(List<Run> runs, List<Failure> failures) {
    save(
        "Summary",
        nameOf(runs) + " summary",
        "csv",
        file -> SummaryTable.summary(runs, failures).writeCsv(file));
  }

  public void save(String what, String name, String ending, Writer writer) {
    Dialogs.save(workbench.window(), "Export " + what, name, ending)
        .ifPresent(
            file ->
                workbench.start(
                    "Exporting " + file.getFileName(),
                    job -> {
                      try {
                        writer.write(file);
                      } catch (IOException e) {
                        throw new InputException(AtomicFile.refusal(file, e), e);
                      }
                      workbench.report(Severity.INFO, "Wrote " + file + ".");
                    }));
  }

  private static String nameOf(List<Run> runs) {
    return RunQueries.byPatient(runs).size() > 1 ? "cohort" : RunText.subject(runs.get(0));
  }
}
