package org.virotrace.results.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Numbers;
import org.virotrace.api.run.Estimate;
import org.virotrace.results.RunText;

/**
 * An entry of a table: text, a number, or nothing.
 *
 * @param shown for people, with numbers rounded
 * @param number the exact value, for files and for sorting; empty for text
 * @param logical whether it is true or false, and not text that happens to read so
 * @param marked whether it is a figure that the samples do not support
 */
public record TableCell(String shown, OptionalDouble number, boolean logical, boolean marked) {
  static final String MARK = "*";

  public static final TableCell EMPTY = of("");

  public TableCell(String shown, OptionalDouble number) {
    this(shown, number, false, false);
  }

  public static TableCell of(String text) {
    return new TableCell(text, OptionalDouble.empty());
  }

  /** A number that is shown to so many significant digits. */
  public static TableCell of(double value, int digits) {
    return new TableCell(RunText.number(value, digits), OptionalDouble.of(value));
  }

  /** The estimate's value, with a mark unless the samples support it. */
  static TableCell of(Estimate estimate) {
    boolean marked = !estimate.supported();
    return new TableCell(
        RunText.number(estimate.value(), 3) + (marked ? MARK : ""),
        OptionalDouble.of(estimate.value()),
        false,
        marked);
  }

  /** A number that is shown with so many decimals, as errors in log10 and seconds are. */
  public static TableCell fixed(double value, int decimals) {
    if (!(Math.abs(value) < 1e9)) {
      return of(value, 4);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return new TableCell(rounded.toPlainString(), OptionalDouble.of(value));
  }

  /** An error with so many decimals, or with more if it would keep fewer than two digits. */
  public static TableCell error(double value, int decimals) {
    return value != 0 && Math.abs(value) < Math.pow(10, 1 - decimals)
        ? of(value, 2)
        : fixed(value, decimals);
  }

  /** A number with all its digits, or nothing. */
  public static TableCell exact(@Nullable Double value) {
    return value == null ? EMPTY : new TableCell(Numbers.exact(value), OptionalDouble.of(value));
  }

  /** In the spelling that R and pandas both read as a logical value. */
  public static TableCell flag(boolean value) {
    return new TableCell(Boolean.toString(value), OptionalDouble.empty(), true, false);
  }

  public static TableCell count(long value) {
    return new TableCell(Long.toString(value), OptionalDouble.of(value));
  }

  /** The text itself, or the number with all its digits. */
  public String text() {
    return number.isPresent() ? Numbers.exact(number.getAsDouble()) : shown;
  }
}
