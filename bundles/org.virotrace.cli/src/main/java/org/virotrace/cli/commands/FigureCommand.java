package org.virotrace.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.Numbers;
import org.virotrace.api.data.Sample;
import org.virotrace.api.population.Population;
import org.virotrace.api.run.Run;
import org.virotrace.charts.Export;
import org.virotrace.charts.Figure;
import org.virotrace.charts.PopulationFigure;
import org.virotrace.charts.Print;
import org.virotrace.charts.panel.Scale;
import org.virotrace.charts.plot.Plot;
import org.virotrace.charts.plot.Trace;
import org.virotrace.cli.CommandContext;
import org.virotrace.cli.Exit;
import org.virotrace.cli.batch.Pictures;
import org.virotrace.cli.options.OptionValues;
import org.virotrace.files.AtomicFile;
import org.virotrace.io.OtherSeries;
import org.virotrace.io.options.DayRange;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.results.CollectedRuns;
import org.virotrace.results.Populations;
import org.virotrace.results.RunQueries;
import org.virotrace.results.RunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "figure",
    description = "Draw a saved result for print, as PDF, SVG or PNG.",
    footerHeading = Usage.EXAMPLES,
    footer = {
      "  virotrace figure results --patient A --plot control,fit:V --out figure-1.pdf",
      "  virotrace figure results --width 170 --dpi 600 --days :60 --out cohort.png"
    })
final class FigureCommand implements Callable<Integer> {
  private static final String COHORT = "cohort";

  private final CommandContext context;

  @Parameters(paramLabel = "RESULT", description = "A result file or folder.")
  String result = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A name that ends in .pdf, .svg or .png. Required.")
  String out = "";

  @Option(names = "--overwrite", description = "Replace a file at --out.")
  boolean overwrite;

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "Only this patient. Default: all, as a cohort if there are several.")
  @Nullable String patient;

  @Option(
      names = "--plot",
      split = ",",
      paramLabel = "NAME",
      description = "These plots, such as control, fit:V or state:T; a wrong name lists them all.")
  List<String> plots = new ArrayList<>();

  @Option(
      names = "--over",
      paramLabel = "NAME",
      description = "Lay this other column or kind of the patient's file over the control.")
  String over = "";

  @Option(
      names = "--days",
      paramLabel = "FROM:TO",
      description = "Show only these days; an end may be empty.")
  String days = "";

  @Option(
      names = "--width",
      paramLabel = "MM",
      description = "Default: 85, one column of a journal.")
  String width = Numbers.exact(Print.USUAL.width());

  @Option(names = "--height", paramLabel = "MM", description = "Default: what suits the plots.")
  String height = "";

  @Option(names = "--dpi", paramLabel = "N", description = "Of a PNG. Default: 300.")
  String dpi = Integer.toString(Print.USUAL.dpi());

  @Option(
      names = "--font-size",
      paramLabel = "POINTS",
      description = "Of the smallest text. Default: 7.")
  String fontSize = Numbers.exact(Print.USUAL.fontSize());

  @Option(
      names = "--y-axis",
      paramLabel = "SCALE",
      description = "log, linear, or auto (the default).")
  String axis = "auto";

  FigureCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Print print =
        new Print(
            OptionValues.positive("--width", width),
            height.isEmpty() ? 0 : OptionValues.positive("--height", height),
            OptionValues.count("--dpi", dpi, 2400),
            OptionValues.positive("--font-size", fontSize),
            Stream.of(Print.Axis.values())
                .filter(one -> RunText.word(one).equals(axis))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "The option --y-axis takes log, linear or auto, not '" + axis + "'.")));
    Path file = OptionValues.path(out);
    if (Files.exists(file) && !overwrite) {
      throw new InputException(
          file + " exists already; name another file with --out, or add --overwrite.");
    }
    Pictures.checkGraphics();
    List<Run> runs = runs();
    Figure figure =
        zoomed(RunQueries.byPatient(runs).size() > 1 ? ofCohort(runs) : ofPatient(runs));
    try {
      Export.print(figure, print, file);
    } catch (IOException e) {
      throw new InputException(AtomicFile.refusal(file, e), e);
    }
    context
        .terminal()
        .say(
            "The figure is "
                + file
                + ", "
                + Numbers.exact(print.width())
                + " by "
                + Math.round(Export.height(figure, print))
                + " mm.");
    return Exit.DONE;
  }

  private List<Run> runs() {
    String wanted = patient;
    CollectedRuns collected = new CollectedRuns();
    SavedRuns.read(
        List.of(OptionValues.path(result)),
        wanted == null ? List.of() : List.of(wanted),
        collected::add);
    return collected.runs();
  }

  private <T> List<T> chosen(Map<String, T> known, String advice) {
    return plots.stream()
        .map(
            name ->
                Optional.ofNullable(known.get(name.strip()))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "There is no plot '"
                                    + name
                                    + "'; choose from "
                                    + String.join(", ", known.keySet())
                                    + advice
                                    + ".")))
        .toList();
  }

  private Figure ofCohort(List<Run> runs) {
    if (!over.isEmpty()) {
      throw new InputException("The option --over needs one patient; choose one with --patient.");
    }
    Map<String, Supplier<Figure>> known =
        new LinkedHashMap<>(Map.of(COHORT, () -> Figure.cohort(runs)));
    for (Population population : Populations.of(runs)) {
      Stream.of(PopulationFigure.values())
          .forEach(
              one ->
                  known.putIfAbsent(
                      one.fileName(),
                      () ->
                          one.of(population, runs)
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          "This population has no plot " + one.fileName() + "."))));
    }
    return plots.isEmpty()
        ? Figure.cohort(runs)
        : new Figure(
            "",
            chosen(known, ", or name a patient with --patient").stream()
                .flatMap(one -> one.get().rows().stream())
                .toList());
  }

  private Figure ofPatient(List<Run> runs) {
    Map<String, Plot> known = new LinkedHashMap<>();
    Plot.available(runs).forEach(plot -> known.put(plot.id(), plot));
    Run first = runs.get(0);
    List<Sample> beside =
        over.isEmpty()
            ? List.of()
            : new OtherSeries(
                    first.origin(),
                    ReadOptions.forModels(List.of(context.engine().symbols(first.request()))))
                .read(over)
                .getOrDefault(first.patient(), List.of());
    if (!over.isEmpty() && beside.isEmpty()) {
      throw new InputException("Patient " + first.patient() + " has no value of " + over + ".");
    }
    return Figure.overlaid(
        "",
        plots.isEmpty() ? Plot.telling(runs) : chosen(known, ""),
        Trace.all(runs).stream().map(trace -> trace.withBeside(beside)).toList());
  }

  private Figure zoomed(Figure figure) {
    if (days.isEmpty()) {
      return figure;
    }
    Scale time = figure.time();
    return DayRange.parse(days)
        .filter(
            range ->
                range.columns().isEmpty()
                    && Math.max(range.first(), time.min()) < Math.min(range.last(), time.max()))
        .map(
            range ->
                figure.zoomed(
                    Math.max(range.first(), time.min()), Math.min(range.last(), time.max())))
        .orElseThrow(
            () ->
                new InputException(
                    "The option --days needs FROM:TO in days that the figure shows, not '"
                        + days
                        + "'."));
  }
}
