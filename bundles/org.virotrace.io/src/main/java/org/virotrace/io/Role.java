package org.virotrace.io;

import java.util.Locale;

/** What a column is for. */
enum Role {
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
  OMIT,
  IGNORE;

  /** Its name among {@link ReadOptions#roles()}. */
  String label() {
    return this == UNDECIDED ? "ignore" : this == CLOCK ? "time" : name().toLowerCase(Locale.ROOT);
  }
}
