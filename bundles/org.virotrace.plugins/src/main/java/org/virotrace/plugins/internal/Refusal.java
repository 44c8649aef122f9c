package org.virotrace.plugins.internal;

/** Why a plugin cannot be used. The message is a clause, which the catcher makes a sentence of. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String clause) {
    super(clause, null, false, false);
  }

  /**
   * The innermost cause of a plugin's failure, on one line. It keeps none of the plugin's objects.
   */
  static String describe(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < 20; depth++) {
      Throwable cause = root.getCause();
      root = cause == null ? root : cause;
    }
    return root.toString().lines().findFirst().orElse("");
  }
}
