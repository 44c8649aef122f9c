package org.virotrace.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.files.Sha256;
import org.virotrace.io.columns.Mapper;
import org.virotrace.io.columns.Mapping;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.FileContent;
import org.virotrace.io.table.TableSource;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.values.PatientReader;

/** One reading of one file, which keeps what it understood for the preview if it must stop. */
final class Importer {
  private static final int PREVIEW_ROWS = 200;

  private final Path file;
  private final ReadOptions options;
  private final TableSource source = new TableSource();
  private final Notes notes = new Notes();

  Importer(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  Preview preview() {
    Vocabulary vocabulary = new Vocabulary(options.observables());
    UserChoices choices;
    Origin origin;
    DataTable table;
    try {
      choices = new UserChoices(options);
      byte[] bytes = FileContent.bytes(file);
      origin = new Origin(file.toString(), Sha256.hex(bytes), options.words());
      table = source.table(bytes, choices, vocabulary, notes);
    } catch (ReadFault fault) {
      return new Preview(
          source.sheets(),
          List.of(),
          List.of(),
          Optional.empty(),
          Optional.of(problem(fault, List.of())));
    }
    List<Preview.Row> rows =
        table.rows().stream()
            .limit(PREVIEW_ROWS)
            .map(row -> new Preview.Row(row.number(), row.cells(table.width())))
            .toList();
    Mapping mapping = new Mapping(table);
    try {
      new Mapper(table, choices, vocabulary, mapping, notes).map();
      List<Patient> patients =
          PatientReader.read(table, mapping, choices, vocabulary, origin, notes);
      Reading reading = new Reading(patients, notes.inferences(), notes.warnings());
      return new Preview(
          source.sheets(), columns(table, mapping), rows, Optional.of(reading), Optional.empty());
    } catch (ReadFault fault) {
      return new Preview(
          source.sheets(),
          columns(table, mapping),
          rows,
          Optional.empty(),
          Optional.of(problem(fault, table.texts())));
    }
  }

  private static List<Preview.Column> columns(DataTable table, Mapping mapping) {
    return IntStream.range(0, table.width())
        .mapToObj(
            i ->
                new Preview.Column(
                    i + 1, table.heading(i).text(), mapping.roleLabel(i), mapping.unitLabel(i)))
        .toList();
  }

  private Preview.Problem problem(ReadFault fault, List<String> headings) {
    return new Preview.Problem(
        fault.sentence(file, headings), fault.line(), fault.column(), fault.option());
  }
}
