package org.virotrace.io;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.virotrace.io.Dates.Order;

/** Reads the time column in days: elapsed times as they are, dates as days since 1970. */
final class Times {
  private static final Pattern UNIT_FIRST = Pattern.compile("([a-z]{1,8})[ ._]?(-?\\d[\\d.,]*)");
  private static final Pattern UNIT_LAST = Pattern.compile("(-?\\d[\\d.,]*) ?([a-z]{1,8})\\.?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");

  /** A time that carries its unit, such as "Day 7", "W2" or "36 h". */
  record Elapsed(Numeral count, Period unit) {}

  private final Table table;
  private final int column;
  private final int clockColumn;
  private final Decimals decimals;
  private final Period unit;
  private final boolean dated;
  private final Order order;
  private final Map<String, Double> days = new HashMap<>();

  /** Studies the rows that hold samples. */
  Times(
      Table table,
      List<Line> rows,
      Mapping mapping,
      Choices choices,
      Decimals decimals,
      Notes notes) {
    this.table = table;
    column = mapping.first(Role.TIME);
    clockColumn = mapping.first(Role.CLOCK);
    this.decimals = decimals;
    Heading heading = mapping.description(column);
    Period given = choices.timeUnit();
    Period named = given == null ? heading.period() : given;
    unit = named == null ? Period.DAYS : named;
    Set<String> seen = new HashSet<>();
    List<Line> dates =
        rows.stream()
            .filter(
                row ->
                    seen.add(row.get(column))
                        && !Cell.of(row.get(column)).isNumeric()
                        && Dates.isDate(row.get(column)))
            .toList();
    dated = !dates.isEmpty() || named == null && heading.has(Word.DATE);
    Order chosen = choices.dateOrder();
    order = chosen != null ? chosen : dates.isEmpty() ? Order.YMD : order(dates, notes);
    String name = table.name(column);
    if (!dated && seen.stream().anyMatch("baseline"::equalsIgnoreCase)) {
      notes.infer("The time \"baseline\" is day 0.");
    }
    if (dated) {
      notes.infer(
          "Time is " + name + ", as dates, counted in days from each patient's first sample.");
    } else if (rows.stream().allMatch(row -> elapsed(row.get(column)) != null)) {
      notes.infer("Time is " + name + ", in the units that its cells give.");
    } else if (named == null) {
      notes.infer("Time is " + name + ", taken to be in days; if not, use --time-unit.");
    } else {
      notes.infer(
          "Time is "
              + name
              + ", in "
              + unit.label()
              + (unit == Period.DAYS
                  ? "."
                  : unit == Period.MONTHS ? " of 30.4375 days." : ", converted to days."));
    }
  }

  static @Nullable Elapsed elapsed(String text) {
    if (text.length() > Limits.WORD) {
      return null;
    }
    String folded = Text.fold(text);
    if ("baseline".equals(folded)) {
      return new Elapsed(new Numeral(0, Numeral.Mark.NONE, false), Period.DAYS);
    }
    Matcher clock = CLOCK.matcher(folded);
    if (clock.matches()) {
      double hours =
          Integer.parseInt(clock.group(1))
              + Integer.parseInt(clock.group(2)) / 60.0
              + Integer.parseInt(Objects.toString(clock.group(3), "0")) / 3600.0;
      return new Elapsed(new Numeral(hours, Numeral.Mark.NONE, false), Period.HOURS);
    }
    Matcher first = UNIT_FIRST.matcher(folded);
    Matcher last = UNIT_LAST.matcher(folded);
    boolean unitFirst = first.matches();
    if (!unitFirst && !last.matches()) {
      return null;
    }
    Numeral count = Numeral.parse(unitFirst ? first.group(2) : last.group(1));
    Period period = Vocabulary.period(unitFirst ? first.group(1) : last.group(2));
    return count == null || period == null ? null : new Elapsed(count, period);
  }

  static boolean isClock(String text) {
    return CLOCK.matcher(text).matches();
  }

  boolean isDated() {
    return dated;
  }

  String label() {
    return dated ? "dates" : unit.label();
  }

  double of(Line row) {
    // Visits repeat across patients, and a date is slow to parse.
    return dated && clockColumn < 0
        ? days.computeIfAbsent(row.get(column), text -> read(row))
        : read(row);
  }

  private double read(Line row) {
    String text = row.get(column);
    Cell cell = Cell.of(text);
    boolean number = cell.kind() == Cell.Kind.NUMBER && cell.suffix().isEmpty();
    if (dated) {
      double day = number ? Dates.ofNumber(cell.numeral().value()) : Dates.parse(text, order);
      if (Double.isNaN(day)) {
        throw (number
                ? new Fault(
                    ReadOption.TIME_UNIT,
                    Text.quote(text)
                        + " is not a date; correct it, or give --time-unit if the whole column holds elapsed times")
                : new Fault(
                    ReadOption.DATE_ORDER,
                    Text.quote(text)
                        + " is not a date in the order of the others; correct it, or check --date-order"))
            .at(row.number(), column);
      }
      Elapsed clock = elapsed(row.get(clockColumn));
      return clock == null ? day : day + clock.unit().toDays(clock.count().value());
    }
    Elapsed elapsed = number ? new Elapsed(cell.numeral(), unit) : elapsed(text);
    if (elapsed == null) {
      throw new Fault(
              Text.quote(text)
                  + " is not a time; write a number of "
                  + unit.label()
                  + " or a date, or leave the row out with --missing "
                  + Text.word(text))
          .at(row.number(), column);
    }
    double count = decimals.value(elapsed.count(), row, column, false);
    return elapsed.unit().toDays(count);
  }

  /** The one order in which all the dates exist. */
  private Order order(List<Line> dates, Notes notes) {
    Map<Order, double[]> readings = new EnumMap<>(Order.class);
    for (Order candidate : Order.values()) {
      double[] read =
          dates.stream().mapToDouble(row -> Dates.parse(row.get(column), candidate)).toArray();
      if (Arrays.stream(read).noneMatch(Double::isNaN)) {
        readings.put(candidate, read);
      }
    }
    // Nobody writes the month first with points.
    if (readings.containsKey(Order.DMY)
        && dates.stream().allMatch(row -> row.get(column).matches("\\d+\\. ?\\d+\\..*"))) {
      readings.remove(Order.MDY);
    }
    // A short year rarely comes first, so that counts only if it brings the visits closer.
    double[] yearFirst = readings.get(Order.YMD);
    if (yearFirst != null
        && readings.entrySet().stream()
            .anyMatch(
                other ->
                    other.getKey() != Order.YMD && span(other.getValue()) <= span(yearFirst))) {
      readings.remove(Order.YMD);
    }
    if (readings.isEmpty()) {
      return Arrays.stream(Order.values())
          .max(
              Comparator.comparingLong(
                  each ->
                      dates.stream()
                          .filter(row -> !Double.isNaN(Dates.parse(row.get(column), each)))
                          .count()))
          .orElseThrow();
    }
    List<Order> orders = List.copyOf(readings.keySet());
    List<double[]> all = List.copyOf(readings.values());
    for (double[] other : all) {
      int differing = Arrays.mismatch(all.get(0), other);
      if (differing >= 0) {
        Line row = dates.get(differing);
        throw new Fault(
                ReadOption.DATE_ORDER,
                "the date "
                    + Text.quote(row.get(column))
                    + " can be read in more than one way; give "
                    + orders.stream()
                        .map(
                            each ->
                                "--date-order "
                                    + label(each)
                                    + " for "
                                    + LocalDate.ofEpochDay(
                                        (long) Math.floor(Dates.parse(row.get(column), each))))
                        .collect(Collectors.joining(" or ")))
            .at(row.number(), column);
      }
    }
    if (orders.size() == 1) {
      notes.infer(
          "Dates in "
              + table.name(column)
              + " are in the order "
              + label(orders.get(0))
              + "; if not, use --date-order.");
    }
    return orders.get(0);
  }

  private static String label(Order order) {
    return order.name().toLowerCase(Locale.ROOT);
  }

  private static double span(double[] days) {
    DoubleSummaryStatistics range = Arrays.stream(days).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
