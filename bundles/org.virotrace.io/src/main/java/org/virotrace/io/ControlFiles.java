package org.virotrace.io;

import java.nio.file.Path;
import org.virotrace.api.Curve;
import org.virotrace.api.InputException;

/** Reads a control as a table {@code time,value}, in any format that patient files may have. */
public final class ControlFiles {
  private ControlFiles() {}

  /**
   * The file's points, with times in days.
   *
   * @throws InputException naming the file and the line at fault
   */
  public static Curve read(Path file) {
    throw new InputException("Control files cannot be read yet.");
  }
}
