package org.virotrace.launcher;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;

/** Finds out whether a window can be opened. */
final class Display {
  private Display() {}

  /** False where none is configured, so that figures can still be drawn off screen. */
  static boolean isAvailable() throws IOException {
    if (GraphicsEnvironment.isHeadless()) {
      return false;
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
      return true;
    } catch (AWTError | LinkageError e) {
      // AWT cannot be set up a second time in this JVM, so there is no falling back from here.
      throw new IOException(
          "the display cannot be opened ("
              + e.getMessage()
              + "). Correct or unset DISPLAY, or use a command: see virotrace --help.",
          e);
    }
  }
}
