package org.virotrace.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.run.Request;
import org.virotrace.cli.CommandContext;
import org.virotrace.io.Edit;
import org.virotrace.io.Edits;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.Reading;
import org.virotrace.io.options.DayRange;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.results.RunText;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which patients to take, and how to read their file. */
public final class DataOptions {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "Patient data as CSV, TSV, aligned text or xlsx; several are joined by patient. Default: the paper's patients 1 to 4.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "Only this patient; may be repeated.")
  List<String> patients = new ArrayList<>();

  @Option(
      names = "--infected",
      paramLabel = "DAY|COLUMN",
      description =
          "The day of infection, if it is known: one for all, in days as results count them, or the column of FILE that has each patient's.")
  @Nullable String infected;

  @Option(
      names = Edit.FLAG,
      paramLabel = "EDIT",
      description =
          "Change what was read, and not the file: A:V@14=omit, A:V@14=5000 or A:days=0:100 for the patient A. May be repeated.")
  List<String> edits = new ArrayList<>();

  private final Map<ReadOption, OptionSpec> readOptions = new LinkedHashMap<>();

  public List<Path> files() {
    return files;
  }

  public List<String> patients() {
    return patients;
  }

  /** The reader declares these, so that the window offers the same ones. */
  public void addReadOptions(CommandSpec command) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder()
            .validate(false)
            .heading(
                "%nWhat to read of FILE, and how. A value that begins with file2: is for the second alone.%n");
    for (ReadOption option : EnumSet.complementOf(EnumSet.of(ReadOption.INFECTED))) {
      OptionSpec.Builder builder = OptionSpec.builder(option.flag());
      builder.paramLabel(option.parameter());
      builder.description(option.help().replace("%", "%%"));
      builder.type(List.class);
      builder.auxiliaryTypes(String.class);
      if (!option.choices().isEmpty()) {
        builder.completionCandidates(option.choices());
      }
      OptionSpec spec = builder.build();
      readOptions.put(option, spec);
      group.addArg(spec);
    }
    command.addArgGroup(group.build());
  }

  /** The setting that a day for all stands for. A column is the reader's affair. */
  public Map<String, String> settings(String preset) {
    String day = infected;
    if (day == null) {
      return Map.of();
    }
    OptionValues.refuseUnderPaper("--infected", preset);
    if (day.isBlank()) {
      throw new InputException(
          "The option --infected needs a number of days, or a column's heading.");
    }
    return OptionValues.isNumber(day) ? Map.of(PatientFiles.INFECTION_DAY, day) : Map.of();
  }

  /** Whether a file, or a way to read one, was given. */
  public boolean namesData() {
    return !files.isEmpty() || !words().isEmpty() || !edits.isEmpty();
  }

  /** The chosen patients, with the observables of these requests' models. Says what it inferred. */
  public Reading read(CommandContext context, List<Request> requests) {
    Reading all;
    if (files.isEmpty()) {
      all = builtIn(context);
    } else {
      all =
          PatientFiles.read(
              files,
              ReadOptions.forModels(requests.stream().map(context.engine()::symbols).toList())
                  .withWords(words()));
    }
    checkIds(patients, all.patients().stream().map(Patient::id).toList());
    all.inferences().forEach(context.terminal()::say);
    List<String> warnings = new ArrayList<>(all.warnings());
    unusedDays(all.patients(), requests.get(0)).ifPresent(warnings::add);
    all.patients().stream()
        .flatMap(one -> one.settings().keySet().stream())
        .distinct()
        .sorted()
        .filter(
            key ->
                !files.isEmpty()
                    && !PatientFiles.INFECTION_DAY.equals(key)
                    && requests.get(0).settings().containsKey(key))
        .forEach(
            key -> warnings.add("The setting " + key + " replaces what the file gives for it."));
    warnings.forEach(context.terminal()::warn);
    List<Patient> chosen =
        Edits.apply(all.patients(), edits.stream().map(Edit::parse).toList(), this::wants);
    return new Reading(chosen, all.inferences(), warnings);
  }

  /** The paper's patients, of whom only some days may be wanted. */
  private Reading builtIn(CommandContext context) {
    List<String> words = words();
    if (words.contains(ReadOption.INFECTED.flag())) {
      throw new InputException(
          "Without a patient file, the option --infected needs a number of days, such as -14, not '"
              + infected
              + "'.");
    }
    List<Patient> all = context.engine().builtInPatients();
    if (words.isEmpty()) {
      return new Reading(all, List.of(), List.of());
    }
    for (int i = 0; i < words.size(); i += 2) {
      if (!ReadOption.DAYS.flag().equals(words.get(i))) {
        throw new InputException(
            "The option "
                + words.get(i)
                + " says how to read a patient file; name one, or leave it out.");
      }
    }
    String text = words.get(words.size() - 1);
    DayRange days =
        DayRange.parse(text)
            .filter(range -> range.columns().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        "Without a patient file, the option --days needs numbers, such as 0:100, not '"
                            + text
                            + "'."));
    List<Patient> cut =
        all.stream()
            .map(
                one ->
                    new Patient(
                        one.id(),
                        one.samples().stream()
                            .filter(
                                sample ->
                                    sample.time() >= days.first() && sample.time() <= days.last())
                            .toList(),
                        new Origin(one.origin().name(), "", words, List.of()),
                        one.settings(),
                        one.group()))
            .toList();
    if (cut.stream().anyMatch(one -> one.samples().isEmpty())) {
      throw new InputException("No sample lies within --days " + text + "; give other days.");
    }
    return new Reading(cut, List.of(), List.of());
  }

  /** Says so if the file gives days of infection that a request will not use. */
  private static Optional<String> unusedDays(List<Patient> patients, Request request) {
    String key = PatientFiles.INFECTION_DAY;
    if (patients.stream().noneMatch(patient -> patient.settings().containsKey(key))) {
      return Optional.empty();
    }
    if (OptionValues.PAPER.equals(request.preset())) {
      return Optional.of("The preset paper does not use the file's days of infection.");
    }
    return Optional.ofNullable(request.settings().get(key))
        .map(day -> "The setting " + key + "=" + day + " replaces the file's days of infection.");
  }

  public boolean wants(String id) {
    return patients.isEmpty() || patients.contains(id);
  }

  /** Words for the name of a default result folder. */
  public String name() {
    String stem =
        files.isEmpty()
            ? ""
            : "-" + String.valueOf(files.get(0).getFileName()).replaceFirst("\\.[^.]*$", "");
    return stem + (patients.size() == 1 ? "-patient-" + patients.get(0) : "");
  }

  public static void checkIds(List<String> wanted, List<String> present) {
    for (String id : wanted) {
      if (!present.contains(id)) {
        throw new InputException(
            "There is no patient '" + id + "'; choose from " + RunText.some(present) + ".");
      }
    }
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    readOptions.forEach(
        (option, spec) ->
            spec.originalStringValues().forEach(v -> words.addAll(List.of(option.flag(), v))));
    String column = infected;
    if (column != null && !OptionValues.isNumber(column)) {
      words.addAll(List.of(ReadOption.INFECTED.flag(), column));
    }
    return words;
  }
}
