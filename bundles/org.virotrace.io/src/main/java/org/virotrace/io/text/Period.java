package org.virotrace.io.text;

import java.math.BigDecimal;
import java.util.Locale;

/** A unit of time. */
public enum Period {
  MINUTES(1, 1440),
  HOURS(1, 24),
  DAYS(1, 1),
  WEEKS(7, 1),
  MONTHS(365.25, 12),
  YEARS(365.25, 1);

  private final double days;
  private final double parts;

  Period(double days, double parts) {
    this.days = days;
    this.parts = parts;
  }

  /** In decimal arithmetic, so that 0.4 weeks are 2.8 days to the last digit. */
  public double toDays(double count) {
    return days == 1
        ? count / parts
        : BigDecimal.valueOf(count).multiply(BigDecimal.valueOf(days)).doubleValue() / parts;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
