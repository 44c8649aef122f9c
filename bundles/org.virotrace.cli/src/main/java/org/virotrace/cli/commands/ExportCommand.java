package org.virotrace.cli.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.run.Request;
import org.virotrace.api.run.Run;
import org.virotrace.api.run.Task;
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.Exit;
import org.virotrace.cli.options.OptionValues;
import org.virotrace.cli.options.ProblemOptions;
import org.virotrace.results.RunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Print a model, or a fitted patient with E(t) as a function of time, as SBML Level 3.",
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace export --model hiv-acute > hiv-acute.xml",
      "  virotrace export results --patient 7 > patient-7.xml"
    })
final class ExportCommand implements Callable<Integer> {
  private final CommandContext context;

  @Parameters(
      arity = "0..1",
      paramLabel = "RESULT",
      description = "A result folder or file. Of a comparison, the patient's last run is exported.")
  @Nullable String result;

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "Whose fit, if the result has several.")
  @Nullable String patient;

  @Option(
      names = "--model",
      paramLabel = "ID|FILE",
      description =
          "The model to export, in place of a result; or whose fit, if the result has several.")
  @Nullable String model;

  ExportCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    String from = result;
    String named = model;
    String xml;
    if (from != null) {
      Run run = run(OptionValues.path(from));
      Request bare = Request.of(Task.SIMULATE).withModel(run.request().model());
      xml =
          context
              .sbml()
              .write(
                  run,
                  context
                      .engine()
                      .symbols(
                          run.request().modelSource().isEmpty()
                              ? bare
                              : bare.withModelSource(run.request().modelSource())));
      context
          .terminal()
          .say(
              "This is the "
                  + RunText.word(run.status()).replace('_', ' ')
                  + " "
                  + run.method()
                  + " fit of patient "
                  + run.patient()
                  + ". SBML's time 0 is day "
                  + RunText.number(run.control().mesh().get(0), 6)
                  + " of the data.");
    } else if (named == null || patient != null) {
      throw new InputException(
          "Name a result to export a patient's fit, or give --model alone to export a model.");
    } else {
      Request request =
          context
              .engine()
              .resolve(ProblemOptions.withModel(context, Request.of(Task.SIMULATE), named));
      xml = context.sbml().write(request, context.engine().symbols(request));
    }
    context.terminal().write(xml.getBytes(StandardCharsets.UTF_8));
    return Exit.DONE;
  }

  private Run run(Path path) {
    Set<String> patients = new LinkedHashSet<>();
    List<Run> kept = new ArrayList<>();
    String wanted = patient;
    SavedRuns.read(
        List.of(path),
        wanted == null ? List.of() : List.of(wanted),
        run -> {
          patients.add(run.patient());
          if (patients.size() == 1) {
            kept.add(run);
          }
        });
    if (patients.size() > 1) {
      throw new InputException(
          "The result has "
              + RunText.count(patients.size(), "patient")
              + "; choose one with --patient, from "
              + RunText.some(List.copyOf(patients))
              + ".");
    }
    List<String> models = kept.stream().map(run -> run.request().model()).distinct().toList();
    kept.removeIf(run -> model != null && !run.request().model().equals(model));
    if (kept.isEmpty() || model == null && models.size() > 1) {
      throw new InputException(
          "That patient was fitted with "
              + String.join(" and ", models)
              + "; name one with --model.");
    }
    return kept.get(kept.size() - 1);
  }
}
