package org.virotrace.results.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.Numbers;

/** CSV in UTF-8 that R and pandas read directly, and in which no text becomes a formula. */
public final class Csv {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

  private final StringWriter buffer = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(buffer);
  private final List<String> row = new ArrayList<>();

  /** Adds text to the open row. An apostrophe goes before what a spreadsheet would calculate. */
  public Csv text(String text) {
    row.add(isFormula(text) ? "'" + text : text);
    return this;
  }

  public Csv texts(List<String> texts) {
    texts.forEach(this::text);
    return this;
  }

  /** Adds a number with all its digits, or an empty field. */
  public Csv number(@Nullable Double value) {
    row.add(value == null ? "" : Numbers.exact(value));
    return this;
  }

  public Csv flag(boolean value) {
    return text(Boolean.toString(value));
  }

  public Csv endRow() {
    writer.writeRecord(row);
    row.clear();
    return this;
  }

  /** The rows that have been ended. */
  public byte[] bytes() {
    return buffer.toString().getBytes(UTF_8);
  }

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty()
        && "=+-@".indexOf(start.charAt(0)) >= 0
        && !NUMBER.matcher(text).matches();
  }
}
