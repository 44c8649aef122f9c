package org.virotrace.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.virotrace.api.InputException;
import org.virotrace.api.run.RunException;
import org.virotrace.files.AtomicFile;

/** How a command ends: its status, and the sentence for a failure. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  private Exit() {}

  /** The failure for a user, who should never see a stack trace. */
  public static String sentence(Throwable failure) {
    if (failure instanceof InputException || failure instanceof RunException) {
      return String.valueOf(failure.getMessage());
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException io) {
      String file = io instanceof FileSystemException e ? e.getFile() : "the results";
      return "Cannot write "
          + file
          + ": "
          + AtomicFile.cause(io)
          + "; mend that and repeat the command, or choose another place with --out.";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "Virotrace or a plugin has a fault ("
        + failure
        + (trace.length == 0 ? "" : " in " + trace[0].getClassName())
        + "); please report it with the command that you ran.";
  }
}
