package org.virotrace.io.columns;

import java.util.Locale;
import org.virotrace.io.options.ReadOptions;

/** What a column is for. */
public enum Role {
  UNDECIDED,
  PATIENT,
  TIME,
  /** The time of day that goes with a date. */
  CLOCK,
  /** Values of one observable. */
  MEASUREMENT,
  /** Values whose observable the row's kind gives. */
  VALUE,
  KIND,
  UNIT,
  CENSORED,
  LIMIT,
  /** The patient's day of infection. Only the user gives this role. */
  INFECTED,
  OMIT,
  IGNORE;

  /** Its name among {@link ReadOptions#roles()}. */
  String label() {
    return this == UNDECIDED ? "ignore" : this == CLOCK ? "time" : name().toLowerCase(Locale.ROOT);
  }
}
