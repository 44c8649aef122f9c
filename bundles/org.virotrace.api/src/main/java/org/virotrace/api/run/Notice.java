package org.virotrace.api.run;

import java.util.List;

/** A sentence that the user should read beside a run, and how much it matters. */
public record Notice(Severity severity, String text) {
  /** From the least to the most. */
  public enum Severity {
    /** Worth knowing, and true of many sound fits. */
    NOTE,
    /** Something to look at before the results are used. */
    WARNING,
    /** The fit should not be trusted. */
    SERIOUS
  }

  public static Notice note(String text) {
    return new Notice(Severity.NOTE, text);
  }

  public static Notice warning(String text) {
    return new Notice(Severity.WARNING, text);
  }

  public static Notice serious(String text) {
    return new Notice(Severity.SERIOUS, text);
  }

  /** The texts of those that are more than notes, as {@link Run#warnings()} holds them. */
  public static List<String> warnings(List<Notice> notices) {
    return notices.stream().filter(one -> one.severity != Severity.NOTE).map(Notice::text).toList();
  }
}
