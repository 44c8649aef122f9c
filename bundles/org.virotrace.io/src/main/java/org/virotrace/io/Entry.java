package org.virotrace.io;

/**
 * A measurement as it is written.
 *
 * @param kind a number, a limit, or undetected
 * @param number as written, so perhaps a logarithm
 * @param limitColumn the column of its detection limit, or -1
 */
record Entry(Line line, int column, Cell.Kind kind, double number, Flag flag, int limitColumn) {
  boolean isMeasured() {
    return kind == Cell.Kind.NUMBER && flag != Flag.BELOW && flag != Flag.ABOVE;
  }

  /** Whether it is a code that statistics packages use for a missing value. */
  boolean isMissingCode() {
    return kind == Cell.Kind.NUMBER
        && (number == -1 || number == -9 || number == -99 || number == -999 || number == -9999);
  }

  String quoted() {
    return Text.quote(line.get(column));
  }

  Fault fault(ReadOption option, String clause) {
    return new Fault(option, clause).at(line.number(), column);
  }
}
