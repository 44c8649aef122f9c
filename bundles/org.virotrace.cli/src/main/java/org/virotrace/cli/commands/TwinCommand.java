package org.virotrace.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Curve;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Origin;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.batch.PatientBatch;
import org.virotrace.cli.options.OptionValues;
import org.virotrace.cli.options.OutputOptions;
import org.virotrace.cli.options.ProblemOptions;
import org.virotrace.files.Sha256;
import org.virotrace.io.ControlFiles;
import org.virotrace.results.folder.PatientJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "twin",
    description = "Make data from a known control, and see how well CGA and ACGA recover it.",
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace twin",
      "  virotrace twin --truth control.csv --until 64 --criterion jump"
    })
final class TwinCommand implements Callable<Integer> {
  private final CommandContext context;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description =
          "The control as CSV time,value, joined by straight lines. Default: a bump at day 20.")
  @Nullable Path truth;

  @Option(names = "--until", paramLabel = "DAYS", description = "The length of the experiment.")
  @Nullable String until;

  @Mixin ProblemOptions problem = new ProblemOptions();
  @Mixin OutputOptions output = new OutputOptions();

  TwinCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    try (PatientBatch batch = new PatientBatch(context, output)) {
      String days = until;
      Map<String, String> length =
          days == null
              ? Map.of()
              : Map.of("until", Numbers.exact(OptionValues.positive("--until", days)));
      Request request = problem.request(context, Task.TWIN, length);
      Path file = truth;
      Curve curve = file == null ? null : ControlFiles.read(file);
      List<Run> runs =
          new ArrayList<>(batch.watched(monitor -> context.engine().twin(request, curve, monitor)));
      if (file != null) {
        Origin origin = new Origin(file.toString(), Sha256.hex(Files.readAllBytes(file)));
        runs.replaceAll(run -> run.copy().origin(origin).build());
      }
      // The data exist only now, so the folder is checked after the work and not before.
      PatientJob job =
          new PatientJob(
              List.of(new PatientJob.Part(request, runs.get(0).data())), monitor -> runs);
      return batch.run("twin", List.of(job), List.of(), file);
    }
  }
}
