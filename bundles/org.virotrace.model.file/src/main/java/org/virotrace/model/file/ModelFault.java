package org.virotrace.model.file;

import org.virotrace.api.InputException;

/** A fault in a model's text, with its place. */
public final class ModelFault extends InputException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final int length;

  public ModelFault(int line, int column, int length, String clause) {
    super("Line " + line + ", column " + column + ": " + clause + ".");
    this.line = line;
    this.column = column;
    this.length = length;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** Counted from 1, in characters. */
  public int column() {
    return column;
  }

  /** The number of characters at fault; 0 if something is missing there. */
  public int length() {
    return length;
  }
}
