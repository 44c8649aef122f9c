package org.virotrace.io;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.virotrace.api.InputException;
import org.virotrace.api.data.Censoring;
import org.virotrace.api.data.Sample;
import org.virotrace.io.options.DayRange;

/**
 * A change to the samples that were read. The file stays as it is, and the result records the
 * change.
 *
 * @param patient empty for the days of all patients
 * @param subject {@link #DAYS}, or a sample as in {@code V@14}; {@code V@14#2} is that day's second
 *     lowest
 * @param value FROM:TO for days; for a sample {@link #OMIT}, a number, or a limit as in {@code <50}
 */
public record Edit(String patient, String subject, String value) {
  public static final String FLAG = "--edit";
  public static final String DAYS = "days";
  public static final String OMIT = "omit";

  static final String NUMBER = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
  static final Pattern SAMPLE = Pattern.compile("([^:@=]+)@(" + NUMBER + ")(?:#([1-9]\\d{0,5}))?");
  private static final Pattern WHOLE = Pattern.compile("(?s)(?:(.*):)?([^:=]+)=([^=]*)");

  /**
   * @throws InputException if the value does not suit the subject
   */
  public Edit {
    if (DAYS.equals(subject)) {
      if (DayRange.parse(value).filter(range -> range.columns().isEmpty()).isEmpty()) {
        throw new InputException(
            "'"
                + value
                + "' is no range of days; it needs two increasing numbers, as in 0:100, of which one may be left out.");
      }
    } else if (patient.isEmpty() || !SAMPLE.matcher(subject).matches()) {
      throw malformed(subject + "=" + value);
    } else if (!OMIT.equals(value)
        && !(value.matches("[<>]?" + NUMBER)
            && amount(value) > 0
            && Double.isFinite(amount(value)))) {
      throw new InputException(
          "'"
              + value
              + "' is no value of a sample; write a positive number that is no logarithm and has no comma, or a limit as in <50.");
    }
  }

  /** Reads what {@link #text} wrote. */
  public static Edit parse(String text) {
    Matcher parts = WHOLE.matcher(text);
    if (!parts.matches()) {
      throw malformed(text);
    }
    return new Edit(
        Objects.requireNonNullElse(parts.group(1), ""),
        parts.group(2).strip(),
        parts.group(3).strip());
  }

  private static InputException malformed(String text) {
    return new InputException(
        "'"
            + text
            + "' is no edit; write it as in A:V@14=omit, A:V@14=5000 or A:days=0:100 for the patient A.");
  }

  private static double amount(String value) {
    return Double.parseDouble(value.replaceFirst("^[<>]", ""));
  }

  public String text() {
    return (patient.isEmpty() ? "" : patient + ":") + subject + "=" + value;
  }

  public boolean concerns(String id) {
    return patient.isEmpty() || patient.equals(id);
  }

  /** What becomes of its sample. */
  Optional<Sample> applied(Sample sample) {
    return OMIT.equals(value)
        ? Optional.empty()
        : Optional.of(
            new Sample(
                sample.time(),
                sample.observable(),
                amount(value),
                value.startsWith("<")
                    ? Censoring.BELOW
                    : value.startsWith(">") ? Censoring.ABOVE : Censoring.NONE));
  }
}
