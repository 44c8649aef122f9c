package org.virotrace.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.Exit;
import org.virotrace.cli.batch.Pictures;
import org.virotrace.cli.options.TableOutput;
import org.virotrace.cli.terminal.Printout;
import org.virotrace.results.CollectedRuns;
import org.virotrace.results.Failure;
import org.virotrace.results.Populations;
import org.virotrace.results.folder.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = {
      "Write one HTML page from saved results, and print their tables.",
      "Runs of the same patient from several results are compared."
    },
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace report results --patient 7 --out patient-7.html",
      "  virotrace report acute eclipse --out models.html"
    })
final class ReportCommand implements Callable<Integer> {
  private final CommandContext context;

  @Parameters(arity = "1..*", paramLabel = "RESULT", description = "A result file or folder.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "Only this patient; may be repeated.")
  List<String> patients = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE|DIR",
      description =
          "A name that ends in .html, or a folder for report.html. Default: a free name here.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace a different page at --out.")
  boolean overwrite;

  ReportCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    CollectedRuns collected = new CollectedRuns();
    List<Failure> failures = SavedRuns.read(results, patients, collected::add);
    byte[] page = Pictures.page(collected.runs(), failures);
    Path file = target(page);
    TableOutput.save(file, page, overwrite);
    Printout printout = new Printout(context.terminal());
    printout.tables(collected);
    Populations.of(collected.runs()).forEach(printout::population);
    context.terminal().say("The report is " + file + ".");
    return Exit.DONE;
  }

  private Path target(byte[] page) throws IOException {
    Path given = out;
    if (given != null) {
      return given.toString().matches("(?i).*\\.html?")
          ? given
          : given.resolve(ResultFolder.REPORT);
    }
    Path free = Path.of(ResultFolder.REPORT);
    for (int i = 2; TableOutput.differs(free, page); i++) {
      free = Path.of("report-" + i + ".html");
    }
    return free;
  }
}
