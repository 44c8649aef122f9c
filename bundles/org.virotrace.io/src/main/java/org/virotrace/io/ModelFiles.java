package org.virotrace.io;

import java.nio.file.Path;
import java.util.List;
import org.virotrace.api.InputException;

/** Reads the text of a model file, in any encoding that patient files may have. */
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
    try {
      String text = Decoder.decode(FileBytes.read(file, 1), "", new Notes());
      if (text.isBlank()) {
        throw new Fault("it is empty; a model file starts with a line such as \"model my-model\"");
      }
      return text;
    } catch (Fault fault) {
      String message =
          fault
              .problem(file, List.of())
              .message()
              .replaceAll(", or name its encoding.*|, or split it\\.$", ".")
              .replaceAll("neither text nor an xlsx.*", "not text; name a model file.");
      throw new InputException(message, fault);
    }
  }
}
