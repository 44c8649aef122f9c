package org.virotrace.files;

import org.jspecify.annotations.Nullable;

/** Why a file gives no bytes or no text. The message is a clause that can follow its name. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Lets a reader add the advice that suits its own kind of file. */
  public enum Reason {
    NO_ACCESS,
    TOO_LARGE,
    NOT_TEXT,
    WRONG_ENCODING
  }

  private final Reason reason;

  UnreadableException(Reason reason, String clause) {
    this(reason, clause, null);
  }

  UnreadableException(Reason reason, String clause, @Nullable Throwable cause) {
    super(clause, cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
