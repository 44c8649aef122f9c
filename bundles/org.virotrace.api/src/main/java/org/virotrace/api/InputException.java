package org.virotrace.api;

/** The user's input cannot be used. The message is one sentence: the cause and the way out. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
