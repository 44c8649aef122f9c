package org.virotrace.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Patient;
import org.virotrace.api.model.Observable;
import org.virotrace.api.run.Request;
import org.virotrace.cli.CommandContext;
import org.virotrace.io.PatientFiles;
import org.virotrace.io.Reading;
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
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Patient data as CSV, TSV, aligned text or xlsx. Default: the paper's patients 1 to 4.")
  @Nullable Path file;

  @Option(
      names = "--patient",
      paramLabel = "ID",
      description = "Only this patient; may be repeated.")
  List<String> patients = new ArrayList<>();

  private final Map<ReadOption, OptionSpec> readOptions = new LinkedHashMap<>();

  public @Nullable Path file() {
    return file;
  }

  public List<String> patients() {
    return patients;
  }

  /** The reader declares these, so that the window offers the same ones. */
  public void addReadOptions(CommandSpec command) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder()
            .validate(false)
            .heading("%nHow to read FILE, where it is ambiguous:%n");
    for (ReadOption option : ReadOption.values()) {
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

  /** Whether a file, or a way to read one, was given. */
  public boolean namesData() {
    return file != null || !words().isEmpty();
  }

  /** The chosen patients, with the observables of these requests' models. Says what it inferred. */
  public Reading read(CommandContext context, List<Request> requests) {
    Path source = file;
    Reading all;
    if (source == null) {
      if (!words().isEmpty()) {
        throw new InputException(
            "The option "
                + words().get(0)
                + " says how to read a patient file; name one, or leave it out.");
      }
      all = new Reading(context.engine().builtInPatients(), List.of(), List.of());
    } else {
      Map<String, Observable> observables = new LinkedHashMap<>();
      for (Request request : requests) {
        context
            .engine()
            .symbols(request)
            .observables()
            .forEach(o -> observables.putIfAbsent(o.name(), o));
      }
      all =
          PatientFiles.read(source, ReadOptions.parse(List.copyOf(observables.values()), words()));
    }
    checkIds(patients, all.patients().stream().map(Patient::id).toList());
    all.inferences().forEach(context.terminal()::say);
    all.warnings().forEach(context.terminal()::warn);
    List<Patient> chosen = all.patients().stream().filter(patient -> wants(patient.id())).toList();
    return new Reading(chosen, all.inferences(), all.warnings());
  }

  public boolean wants(String id) {
    return patients.isEmpty() || patients.contains(id);
  }

  /** Words for the name of a default result folder. */
  public String name() {
    Path source = file;
    String stem =
        source == null
            ? ""
            : "-" + String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "");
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
    return words;
  }
}
