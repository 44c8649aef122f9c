package org.virotrace.files;

import java.nio.file.Path;
import org.virotrace.api.InputException;
import org.virotrace.files.UnreadableException.Reason;

/** Reads model files, in any encoding that patient files may have. */
public final class ModelFiles {
  /** What the names of model files end in. */
  public static final String EXTENSION = ".model";

  private ModelFiles() {}

  /**
   * The text, with each line ended by a line feed alone.
   *
   * @throws InputException if the file is missing, empty, larger than 1 MB or not text
   */
  public static String read(Path file) {
    String text;
    try {
      text = TextDecoder.decode(FileBytes.read(file, 1), null, guess -> {});
    } catch (UnreadableException e) {
      String advice = e.reason() == Reason.NOT_TEXT ? "; name a model file." : ".";
      throw new InputException(file + ": " + e.getMessage() + advice, e);
    }
    if (text.isBlank()) {
      throw new InputException(
          file + ": it is empty; a model file starts with a line such as \"model my-model\".");
    }
    return text;
  }
}
