package org.virotrace.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.api.data.Sample;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.options.ReadOptions;
import org.virotrace.io.text.ParsedCell;

/**
 * What a patient's files hold besides the model's observables, such as CD8 counts. The files are
 * read again for it.
 */
public final class OtherSeries {
  private static final String ROLE = "other_series";

  private final Origin origin;
  private final List<Path> files;
  private final ReadOptions options;

  /** With the options for the model that the files were read for. */
  public OtherSeries(Origin origin, ReadOptions model) {
    if (origin.sha256().isEmpty()) {
      throw new InputException("These data come from no file, so they have no other series.");
    }
    this.origin = Edits.without(origin);
    files = origin.names().stream().map(Path::of).toList();
    options = model.withWords(this.origin.options());
  }

  /**
   * The headings of the columns of numbers that were left out, each with the value of --column that
   * names it.
   */
  public Map<String, String> columns() {
    Map<String, String> found = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      Preview preview = PatientFiles.preview(files, i, options);
      check(
          preview
              .reading()
              .orElseThrow(() -> new InputException(preview.problem().orElseThrow().message())));
      for (Preview.Column column : preview.columns()) {
        if ("ignore".equals(column.role())
            && !column.heading().isEmpty()
            && column.unit().isEmpty()
            && !isText(preview, column)) {
          found.putIfAbsent(
              column.heading(),
              (files.size() > 1 ? ReadOptions.scope(i + 1) : "") + column.number() + "=" + ROLE);
        }
      }
    }
    return found;
  }

  /** Whether its first cells hold something, and only text. */
  private static boolean isText(Preview preview, Preview.Column column) {
    List<ParsedCell> cells =
        preview.rows().stream()
            .map(row -> ParsedCell.of(row.cells().get(column.number() - 1)))
            .filter(cell -> !cell.isAbsent())
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.kind() == ParsedCell.Kind.TEXT);
  }

  private void check(Reading reading) {
    Origin now = reading.patients().get(0).origin();
    if (!now.sha256().equals(origin.sha256()) || !now.joined().equals(origin.joined())) {
      throw new InputException(
          String.join(" or ", origin.names()) + " has changed since it was read; fit it again.");
    }
  }

  /**
   * By patient, the samples of the column with that heading, or of the rows of that kind. Each has
   * the name as its observable.
   */
  public Map<String, List<Sample>> read(String name) {
    Map<String, String> columns = columns();
    String column = columns.get(name);
    List<Observable> observables = new ArrayList<>(options.observables());
    observables.add(new Observable(ROLE, name, "", 1));
    ReadOptions wider =
        new ReadOptions(observables, options.inputs(), options.dosed(), options.values());
    // Dates count from a patient's first sample, which the other series may precede.
    Map<String, Double> firsts = new HashMap<>();
    everyDay(options).forEach(patient -> firsts.put(patient.id(), patient.samples().get(0).time()));
    Map<String, List<Sample>> found = new HashMap<>();
    for (Patient patient :
        everyDay(
            column == null ? wider : wider.withWords(List.of(ReadOption.COLUMN.flag(), column)))) {
      double shift =
          patient.samples().stream()
              .filter(one -> !ROLE.equals(one.observable()))
              .findFirst()
              .map(first -> firsts.getOrDefault(patient.id(), first.time()) - first.time())
              .orElse(0.0);
      found.put(
          patient.id(),
          patient.samplesOf(ROLE).stream()
              .map(one -> new Sample(one.time() + shift, name, one.value(), one.censoring()))
              .toList());
    }
    if (found.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "The data have no other series called '"
              + name
              + "'"
              + (columns.isEmpty()
                  ? "."
                  : "; the other columns are " + String.join(", ", columns.keySet()) + "."));
    }
    return found;
  }

  private List<Patient> everyDay(ReadOptions how) {
    return PatientFiles.read(files, how.withAll(ReadOption.DAYS, List.of())).patients();
  }
}
