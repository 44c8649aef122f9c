package org.virotrace.launcher;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;

/** Whether a window can be opened. */
enum Display {
  AVAILABLE,
  NONE,
  /** One is named but does not answer. AWT is then unusable in this JVM, even off screen. */
  BROKEN;

  static Display probe() {
    if (GraphicsEnvironment.isHeadless()) {
      return NONE;
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
      return AVAILABLE;
    } catch (AWTError | LinkageError e) {
      return BROKEN;
    }
  }
}
