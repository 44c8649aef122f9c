package org.virotrace.modeleditor;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.virotrace.api.InputException;
import org.virotrace.files.AtomicFile;
import org.virotrace.files.ModelFiles;

/**
 * What the editor holds. It is stored after each edit, so that closing the window loses nothing.
 *
 * @param saved the text as it was opened or last saved
 */
record Draft(Optional<Path> file, String saved, String text) {
  private static final String NAME = "model-draft.properties";
  private static final String FORMAT = "1";

  static Draft of(String text) {
    return new Draft(Optional.empty(), text, text);
  }

  static Draft of(Path file, String text) {
    return new Draft(Optional.of(file.toAbsolutePath()), text, text);
  }

  /** The stored draft; one without changes follows its file. */
  static Optional<Draft> restore(Path home) {
    Properties stored = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve(NAME))) {
      stored.load(reader);
      Optional<Path> file = Optional.ofNullable(stored.getProperty("file")).map(Path::of);
      Draft draft =
          new Draft(file, stored.getProperty("saved", ""), stored.getProperty("text", ""));
      return Optional.of(
              draft.isChanged() || file.isEmpty()
                  ? draft
                  : of(file.get(), ModelFiles.read(file.get())))
          .filter(each -> !each.text.isBlank());
    } catch (IOException | IllegalArgumentException | InputException e) {
      return Optional.empty();
    }
  }

  void store(Path home) throws IOException {
    Properties stored = new Properties();
    stored.putAll(Map.of("format", FORMAT, "saved", saved, "text", text));
    file.ifPresent(path -> stored.put("file", path.toString()));
    StringWriter out = new StringWriter();
    stored.store(out, "The model editor's text");
    AtomicFile.write(home.resolve(NAME), out.toString());
  }

  Draft withText(String edited) {
    return new Draft(file, saved, edited);
  }

  boolean isChanged() {
    return !text.equals(saved);
  }

  String title() {
    return file.map(path -> String.valueOf(path.getFileName())).orElse("New model")
        + (isChanged() ? " (not saved)" : "");
  }
}
