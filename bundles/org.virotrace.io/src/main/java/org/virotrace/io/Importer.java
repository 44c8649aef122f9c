package org.virotrace.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.files.Sha256;
import org.virotrace.io.columns.Mapper;
import org.virotrace.io.columns.Mapping;
import org.virotrace.io.columns.Role;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.FileContent;
import org.virotrace.io.table.Line;
import org.virotrace.io.table.TableSource;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.values.CohortReader;
import org.virotrace.io.values.Part;

/** One reading of a data set, which keeps what it understood for the preview if it must stop. */
final class Importer {
  private static final int PREVIEW_ROWS = 200;

  /** A file, as far as it has been read. */
  private static final class Source {
    private final Path path;
    private final TableSource opener = new TableSource();
    private final Notes notes = new Notes();
    private final List<Part> parts = new ArrayList<>();
    private List<DataTable> tables = List.of();
    private String sha256 = "";

    Source(Path path) {
      this.path = path;
    }
  }

  private final List<Source> sources;
  private final ReadOptions options;
  private final Vocabulary vocabulary;
  private final Notes notes = new Notes();
  private Optional<Preview.Problem> problem = Optional.empty();

  Importer(List<Path> files, ReadOptions options) {
    sources = files.stream().map(Source::new).toList();
    this.options = options;
    vocabulary = new Vocabulary(options.observables());
  }

  Preview preview(int shown) {
    Optional<Reading> reading = read();
    Source source = sources.get(shown);
    int width = source.tables.stream().mapToInt(DataTable::width).max().orElse(0);
    int faulty = problem.filter(one -> one.file() == shown).map(Preview.Problem::line).orElse(0);
    List<Line> lines = new ArrayList<>(lines(source).distinct().limit(PREVIEW_ROWS).toList());
    if (faulty > 0) {
      lines(source)
          .filter(row -> row.number() == faulty && !lines.contains(row))
          .forEach(lines::add);
    }
    List<Preview.Row> rows =
        lines.stream().map(row -> new Preview.Row(row.number(), row.cells(width))).toList();
    return new Preview(
        source.opener.sheets(),
        IntStream.range(0, width).mapToObj(column -> column(source, column)).toList(),
        rows,
        reading,
        problem);
  }

  private static Stream<Line> lines(Source source) {
    return source.tables.stream().flatMap(table -> table.rows().stream());
  }

  private Optional<Reading> read() {
    attempt(-1, List.of(), () -> FileOptions.check(options, sources.size()));
    // Every file is taken as far as it goes, so that each has a preview.
    for (int file = 0; file < sources.size(); file++) {
      int index = file;
      attempt(file, List.of(), () -> open(index));
    }
    List<DataTable> all = sources.stream().flatMap(source -> source.tables.stream()).toList();
    for (int file = 0; file < sources.size(); file++) {
      int index = file;
      sources
          .get(file)
          .tables
          .forEach(table -> attempt(index, table.texts(), () -> map(index, table, all)));
    }
    if (problem.isPresent()) {
      return Optional.empty();
    }
    CohortReader reader =
        new CohortReader(
            sources.stream().flatMap(source -> source.parts.stream()).toList(),
            vocabulary,
            sources.size() == 1 ? sources.get(0).notes : notes);
    try {
      List<Patient> patients = reader.read(origin(), new UserChoices(options.forFile(1)));
      return Optional.of(
          new Reading(patients, sentences(Notes::inferences), sentences(Notes::warnings)));
    } catch (ReadFault fault) {
      Optional<Part> part = reader.culprit();
      report(
          fault,
          part.map(Part::file).orElse(-1),
          part.map(each -> each.table().texts()).orElse(List.of()));
      return Optional.empty();
    }
  }

  private void open(int file) {
    Source source = sources.get(file);
    ReadOptions own = options.forFile(file + 1);
    UserChoices choices = new UserChoices(own);
    byte[] bytes = FileContent.bytes(source.path);
    source.sha256 = Sha256.hex(bytes);
    if (sources.size() > 1 && !TableSource.isWorkbook(bytes)) {
      choices = new UserChoices(own.withAll(ReadOption.SHEET, List.of()));
    }
    source.tables = source.opener.tables(bytes, choices, vocabulary, source.notes);
    if (file > 0
        && sources.stream().mapToLong(each -> lines(each).distinct().count()).sum() > Limits.ROWS) {
      throw Limits.exceeded(Limits.ROWS, "rows, with the files before it");
    }
  }

  private void map(int file, DataTable table, List<DataTable> all) {
    Source source = sources.get(file);
    UserChoices choices =
        new UserChoices(FileOptions.within(options.forFile(file + 1), table, all));
    Mapping mapping = new Mapping(table);
    source.parts.add(new Part(file, source.path.toString(), table, mapping, choices, source.notes));
    new Mapper(table, choices, vocabulary, mapping, source.notes).map(sources.size() > 1);
  }

  private Origin origin() {
    return new Origin(
        sources.get(0).path.toString(),
        sources.get(0).sha256,
        options.words(),
        sources.stream()
            .skip(1)
            .map(source -> new Origin.JoinedFile(source.path.toString(), source.sha256))
            .toList());
  }

  /** Those on each file, under its name if there are several, and then those on the whole. */
  private List<String> sentences(Function<Notes, List<String>> sort) {
    List<String> all = new ArrayList<>();
    for (int file = 0; file < sources.size(); file++) {
      Source source = sources.get(file);
      for (String sentence : sort.apply(source.notes)) {
        all.add(
            sources.size() == 1
                ? sentence
                : source.path + ": " + FileOptions.confined(sentence, file));
      }
    }
    all.addAll(sort.apply(notes));
    return all;
  }

  /** The column as the first table has it that gives it a role. */
  private static Preview.Column column(Source source, int column) {
    return source.parts.stream()
        .filter(part -> column < part.table().width())
        .min(Comparator.comparing(part -> part.mapping().role(column) == Role.FOREIGN))
        .map(
            part ->
                new Preview.Column(
                    column + 1,
                    part.table().heading(column).text(),
                    part.mapping().roleLabel(column),
                    part.mapping().unitLabel(column)))
        .orElse(new Preview.Column(column + 1, "", "ignore", ""));
  }

  private void attempt(int file, List<String> headings, Runnable step) {
    try {
      step.run();
    } catch (ReadFault fault) {
      report(fault, file, headings);
    }
  }

  private void report(ReadFault fault, int file, List<String> headings) {
    if (problem.isEmpty()) {
      String names =
          (file < 0 ? sources : List.of(sources.get(file)))
              .stream().map(source -> source.path.toString()).collect(Collectors.joining(" and "));
      String sentence = fault.sentence(names, headings);
      problem =
          Optional.of(
              new Preview.Problem(
                  file < 0 || sources.size() == 1 ? sentence : FileOptions.confined(sentence, file),
                  file,
                  fault.line(),
                  fault.column(),
                  fault.option()));
    }
  }
}
