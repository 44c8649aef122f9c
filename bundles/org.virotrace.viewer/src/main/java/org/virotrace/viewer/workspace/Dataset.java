package org.virotrace.viewer.workspace;

import java.util.List;
import java.util.stream.Collectors;
import org.virotrace.api.data.Origin;
import org.virotrace.api.data.Patient;
import org.virotrace.io.Edit;
import org.virotrace.io.Edits;

/**
 * The patients of one file, or of several that were joined.
 *
 * @param key its name in the workspace folder; empty if it is built in, or known only from runs
 * @param read as the file has them
 * @param notes what was inferred in reading it, and what may be wrong
 * @param edits what the user has changed since
 */
public record Dataset(
    String key, Origin origin, List<Patient> read, List<String> notes, List<Edit> edits) {
  public Dataset {
    read = List.copyOf(read);
    edits = List.copyOf(edits);
    notes = List.copyOf(notes);
  }

  /** As they are fitted: with the edits. */
  public List<Patient> patients() {
    return Edits.apply(read, edits);
  }

  /** The file's name without its folders, which may be those of another system. */
  public String title() {
    return titleOf(origin);
  }

  static String titleOf(Origin origin) {
    return origin.sha256().isEmpty()
        ? origin.name()
        : origin.names().stream()
            .map(name -> name.replaceAll(".*[/\\\\](?=.)", ""))
            .collect(Collectors.joining(" + "));
  }
}
