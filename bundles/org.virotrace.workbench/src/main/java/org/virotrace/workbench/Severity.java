package org.virotrace.workbench;

/** How much a message matters. */
public enum Severity {
  /** Shown in the status bar. */
  INFO,
  /** Also counted there until the user has looked at the messages. */
  WARNING,
  /** Also shown above the views until it is dismissed. */
  ERROR
}
