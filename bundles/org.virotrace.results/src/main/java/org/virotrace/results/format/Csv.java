package org.virotrace.results.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * CSV in UTF-8 that R and pandas read directly, and in which no text becomes a formula. A long
 * table repeats a few texts in every row, so each is quoted only once.
 */
public final class Csv {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

  private final StringBuilder table = new StringBuilder();
  private final Map<String, String> quoted = new HashMap<>();
  private boolean inRow;

  /** Adds text to the open row. An apostrophe goes before what a spreadsheet would calculate. */
  public Csv text(String text) {
    field().append(text.isEmpty() ? "" : quoted.computeIfAbsent(text, Csv::quote));
    return this;
  }

  public Csv texts(List<String> texts) {
    texts.forEach(this::text);
    return this;
  }

  /** Adds a number, or an empty field. */
  public Csv optional(@Nullable Double value) {
    return value == null ? text("") : number(value);
  }

  /** Adds a number with all its digits, in the notation of {@link Numbers#exact} but faster. */
  public Csv number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e9) {
      field().append((int) value);
    } else {
      String digits = NumberOutput.toString(value, true);
      field()
          .append(digits.indexOf('E') < 0 ? digits : digits.replace(".0E", "E").replace('E', 'e'));
    }
    return this;
  }

  public Csv flag(boolean value) {
    field().append(value);
    return this;
  }

  public Csv endRow() {
    table.append('\n');
    inRow = false;
    return this;
  }

  /** All rows, of which the last must have been ended. */
  public byte[] bytes() {
    return table.toString().getBytes(UTF_8);
  }

  private StringBuilder field() {
    if (inRow) {
      table.append(',');
    }
    inRow = true;
    return table;
  }

  private static String quote(String text) {
    StringWriter line = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(line)
        .writeRecord(isFormula(text) ? "'" + text : text);
    return line.getBuffer().substring(0, line.getBuffer().length() - 1);
  }

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty()
        && "=+-@".indexOf(start.charAt(0)) >= 0
        && !NUMBER.matcher(text).matches();
  }
}
