package org.virotrace.io.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.virotrace.api.Numbers;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.Numeral;
import org.virotrace.io.text.Numeral.Mark;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;

/** Settles whether 1,234 and 1.234 are about one or about a thousand. */
public final class Decimals {
  private final DataTable table;
  private final Mark given;
  private final Notes notes;
  private final Map<Integer, Set<Mark>> shown = new HashMap<>();
  private final Set<Mark> shownAnywhere = EnumSet.noneOf(Mark.class);
  private final List<Integer> numeric;

  /** The numeric columns are those whose other numbers may show the file's habit. */
  public Decimals(DataTable table, List<Integer> numeric, Mark given, Notes notes) {
    this.table = table;
    this.numeric = numeric;
    this.given = given;
    this.notes = notes;
  }

  /** The cell's number; {@code small} says that it is a logarithm, so cannot be thousands. */
  public double value(Numeral numeral, Line line, int column, boolean small) {
    if (numeral.mark() == Mark.NONE || line.isStoredNumber(column)) {
      return numeral.value();
    }
    if (!numeral.doubtful()) {
      if (given != Mark.NONE && given != numeral.mark()) {
        throw new ReadFault(
                ReadOption.DECIMAL,
                Text.quote(line.get(column))
                    + " does not have the decimal mark that --decimal gives; correct one of them")
            .at(line.number(), column);
      }
      if (numeral.mark() == Mark.COMMA) {
        notes.infer("Numbers have a decimal comma.");
      }
      return numeral.value();
    }
    Mark mark = given != Mark.NONE ? given : small ? numeral.mark() : infer(numeral, line, column);
    if (mark == numeral.mark()) {
      return numeral.value();
    }
    if (given == Mark.NONE) {
      notes.infer(
          mark == Mark.POINT
              ? "A comma before three digits parts thousands; if not, use --decimal comma."
              : "A point before three digits parts thousands; if not, use --decimal point.");
    }
    return numeral.grouped();
  }

  private Mark infer(Numeral numeral, Line line, int column) {
    if (shown.isEmpty()) {
      numeric.forEach(index -> shownAnywhere.addAll(shownIn(index)));
    }
    Set<Mark> marks = shownIn(column).isEmpty() ? shownAnywhere : shownIn(column);
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    CellGrid.Separator separator = table.separator();
    boolean pointUsual =
        separator == CellGrid.Separator.COMMA
            || numeral.mark() == Mark.POINT
                && separator != CellGrid.Separator.SEMICOLON
                && !line.get(column).endsWith("00");
    if (marks.isEmpty() && pointUsual) {
      if (numeral.mark() == Mark.POINT) {
        notes.infer(
            "A point before three digits is a decimal point; if it parts thousands, use --decimal comma.");
      }
      return Mark.POINT;
    }
    String own = numeral.mark() == Mark.POINT ? "point" : "comma";
    String other = numeral.mark() == Mark.POINT ? "comma" : "point";
    throw new ReadFault(
            ReadOption.DECIMAL,
            Text.quote(line.get(column))
                + " may be "
                + Numbers.exact(numeral.value())
                + " or "
                + Numbers.exact(numeral.grouped())
                + "; give --decimal "
                + own
                + " for the first or --decimal "
                + other
                + " for the second")
        .at(line.number(), column);
  }

  private Set<Mark> shownIn(int column) {
    return shown.computeIfAbsent(
        column,
        key -> {
          Set<Mark> marks = EnumSet.noneOf(Mark.class);
          boolean small = table.heading(column).units().isLog();
          for (Line line : table.rows()) {
            Numeral numeral = ParsedCell.of(line.get(column)).numeral();
            if (numeral.mark() != Mark.NONE
                && (small || !numeral.doubtful())
                && !line.isStoredNumber(column)) {
              marks.add(numeral.mark());
            }
          }
          return marks;
        });
  }
}
