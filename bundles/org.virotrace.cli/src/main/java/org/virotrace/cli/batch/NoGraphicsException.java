package org.virotrace.cli.batch;

import org.virotrace.api.InputException;

/** This Java cannot draw, as on a server that has no fonts. */
final class NoGraphicsException extends InputException {
  private static final long serialVersionUID = 1L;

  NoGraphicsException(Throwable cause) {
    super(
        "No figures or report were drawn, since Java finds no fonts or graphics here; install fontconfig, a font and a full Java runtime, and repeat the command.",
        cause);
  }
}
