package org.virotrace.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.virotrace.api.InputException;

/** Reads model files in any encoding that patient files may have, and writes them in UTF-8. */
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

  /** Replaces the file in one step, so that no reader sees half of it. A link is followed. */
  public static void write(Path file, String text) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(
          temporary,
          text,
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.DSYNC);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
