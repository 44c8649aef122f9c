package org.virotrace.modeleditor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.virotrace.api.InputException;
import org.virotrace.files.AtomicFile;
import org.virotrace.files.ModelFiles;
import org.virotrace.workbench.Severity;
import org.virotrace.workbench.Workbench;
import org.virotrace.workbench.ui.Dialogs;

/**
 * Writes drafts to model files, and asks before it replaces a text that the editor has not seen.
 * Each way of saving gives the saved draft, or none if nothing was written.
 */
final class Saver {
  private final Workbench workbench;
  private final Path dropins;

  Saver(Workbench workbench, Path dropins) {
    this.workbench = workbench;
    this.dropins = dropins;
  }

  Optional<Draft> save(Draft draft) {
    String objection = "has been changed by another program since it was opened";
    return draft.file().flatMap(file -> writeUnlessForeign(draft, file, objection));
  }

  Optional<Draft> saveAs(Draft draft, String id) {
    String name =
        draft
            .file()
            .map(file -> String.valueOf(file.getFileName()).replaceAll("\\.[^.]*$", ""))
            .orElse(id);
    return Dialogs.save(workbench.window(), "Save the model", name, Editor.ENDING)
        .flatMap(file -> write(draft, file));
  }

  Optional<Draft> install(Draft draft, String id) {
    Path file =
        draft
            .file()
            .filter(path -> dropins.toAbsolutePath().equals(path.getParent()))
            .orElse(dropins.resolve(id + ModelFiles.EXTENSION));
    return writeUnlessForeign(draft, file, "is installed already, with another text");
  }

  private Optional<Draft> writeUnlessForeign(Draft draft, Path file, String objection) {
    String question = file.getFileName() + " " + objection + ".";
    return !isForeign(draft, file)
            || Dialogs.confirm(workbench.window(), "Replace the file", question, "Replace")
        ? write(draft, file)
        : Optional.empty();
  }

  private static boolean isForeign(Draft draft, Path file) {
    try {
      return Files.exists(file)
          && !List.of(draft.saved(), draft.text()).contains(ModelFiles.read(file));
    } catch (InputException e) {
      return !draft.saved().isBlank();
    }
  }

  private Optional<Draft> write(Draft draft, Path file) {
    try {
      AtomicFile.write(file, draft.text());
      workbench.report(Severity.INFO, "Saved " + file + ".");
      return Optional.of(Draft.of(file, draft.text()));
    } catch (IOException e) {
      workbench.report(
          Severity.ERROR,
          file
              + " cannot be written ("
              + AtomicFile.cause(e)
              + "); choose another place with Save As.");
      return Optional.empty();
    }
  }
}
