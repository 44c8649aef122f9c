package org.virotrace.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why reading stopped: a clause with the cause and the way out, and where it applies. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable ReadOption option;
  private int line;
  private int column;

  Fault(String clause) {
    super(clause);
    option = null;
  }

  Fault(String clause, Throwable cause) {
    super(clause, cause);
    option = null;
  }

  Fault(ReadOption option, String clause) {
    super(clause);
    this.option = option;
  }

  Fault at(int lineNumber) {
    line = lineNumber;
    return this;
  }

  /** Places it at a cell; the index counts from 0. */
  Fault at(int lineNumber, int index) {
    column = index + 1;
    return at(lineNumber);
  }

  Preview.Problem problem(Path file, List<String> headings) {
    StringBuilder place = new StringBuilder(file.toString());
    if (line > 0) {
      place.append(", line ").append(line);
    }
    if (column > 0) {
      place.append(", column ").append(column);
      if (column <= headings.size() && !headings.get(column - 1).isEmpty()) {
        place.append(" (").append(Text.brief(headings.get(column - 1))).append(')');
      }
    }
    return new Preview.Problem(
        place + ": " + getMessage() + ".", line, column, Optional.ofNullable(option));
  }
}
