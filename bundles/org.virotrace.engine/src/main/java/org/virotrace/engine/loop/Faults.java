package org.virotrace.engine.loop;

/** Puts what a plugin threw into words. */
public final class Faults {
  private Faults() {}

  /** A sentence: who failed, and why. */
  public static String describe(String culprit, Throwable fault) {
    String message = fault.getMessage();
    String kind = fault.getClass().getSimpleName();
    String cause =
        message == null || message.isBlank()
            ? kind
            : message.strip().lines().findFirst().orElse("").replaceAll("\\.$", "")
                + " ("
                + kind
                + ")";
    String hint =
        fault instanceof LinkageError
            ? "; a plugin may have been removed or updated meanwhile"
            : "";
    return culprit + " failed: " + cause + hint + ".";
  }
}
