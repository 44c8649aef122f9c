package org.virotrace.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, with a decimal point in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as the same number: {@code 50}, {@code 0.875}, {@code 2.4e-8}. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e9) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** The value to so many significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
  }
}
