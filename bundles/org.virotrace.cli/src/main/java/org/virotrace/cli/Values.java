package org.virotrace.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.virotrace.api.InputException;

/** Reads the numbers of options, more strictly than Java does and with a sentence on failure. */
final class Values {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Values() {}

  static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  static double positive(String option, String text) {
    if (!isNumber(text) || Double.parseDouble(text) <= 0) {
      throw new InputException(
          "The option "
              + option
              + " needs a positive number, such as 100 or 2.5, not '"
              + text
              + "'.");
    }
    return Double.parseDouble(text);
  }

  static int count(String option, String text, int most) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < 1 || Integer.parseInt(text) > most) {
      throw new InputException(
          "The option "
              + option
              + " needs a whole number from 1 to "
              + most
              + ", not '"
              + text
              + "'.");
    }
    return Integer.parseInt(text);
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + text + "' cannot be a file's name on this system; use another.", e);
    }
  }

  /** The first few, and how many more there are. */
  static String some(List<String> names) {
    int shown = names.size() > 9 ? 8 : names.size();
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
