package org.virotrace.engine.loop;

import org.virotrace.api.run.RunException;
import org.virotrace.api.solver.SolveException;

/** Puts what a plugin or a solve threw into words. */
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

  /** A failed solve that ends the work. Its message already names the time and the state. */
  public static RunException unsolved(SolveException failure) {
    return new RunException(String.valueOf(failure.getMessage()), failure);
  }
}
