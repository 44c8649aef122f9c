package org.virotrace.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.virotrace.io.table.CellGrid.Separator;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.ReadFault;

/** Finds what separates the cells of a text, and splits it. */
final class Delimited {
  private static final int PROBE_LINES = 120;
  private static final int PROBE_CHARS = 200_000;
  private static final int LONGEST_LINE = 1_000_000;
  private static final List<Separator> SIGNS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR);
  private static final Pattern HINT =
      Pattern.compile("\"?sep=(.)\"?[\\h,;]*\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern ANY_SIGN = Pattern.compile("[\\s;|,]+");

  private Delimited() {}

  static CellGrid split(String text, @Nullable Separator given, Notes notes) {
    if (text.stripLeading()
        .matches("(?is)(<\\?xml|<!doctype|<html>\\s*<|<table|\\{\\s*\"|\\[\\s*\\{).*")) {
      throw new ReadFault("this is HTML, XML or JSON, not a table; export it as CSV or xlsx");
    }
    if (text.length() > LONGEST_LINE
        && text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new ReadFault(
          "it has a line of more than a million characters, or too many columns; check that it is a table");
    }
    Matcher hint = HINT.matcher(text);
    Separator separator = given;
    String body = text;
    if (hint.lookingAt()) {
      body = text.substring(hint.end() - 1);
      for (Separator sign : SIGNS) {
        separator = separator == null && sign.sign() == hint.group(1).charAt(0) ? sign : separator;
      }
    }
    if (separator == null) {
      separator = detect(body);
    }
    return new CellGrid(
        separator == Separator.SPACE ? Aligned.split(body, notes) : parse(body, separator, true),
        separator);
  }

  /** The sign that leaves the most clean values; spaces if none does. */
  private static Separator detect(String text) {
    String probe =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(PROBE_LINES)
            .collect(Collectors.joining("\n"));
    probe = probe.substring(0, Math.min(probe.length(), PROBE_CHARS));
    Separator best = Separator.SPACE;
    int bestScore = 0;
    for (Separator separator : SIGNS) {
      int score = probe.indexOf(separator.sign()) < 0 ? 0 : score(parse(probe, separator, false));
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static int score(List<Line> lines) {
    int score = 0;
    for (Line line : lines) {
      List<String> cells = line.filled();
      int values = line.fields() > 1 ? line.values() : 0;
      int unsplit = (int) cells.stream().filter(Delimited::isUnsplit).count();
      if (!line.isComment() || values > 0) {
        // A header alone must still show its separator.
        score +=
            4 * values
                - (cells.size() > 1 ? 8 : 4) * unsplit
                + (cells.size() > 1 && lines.size() == 1 ? 1 : 0);
      }
    }
    return score;
  }

  /** Whether a cell looks like several numbers that another separator would have parted. */
  static boolean isUnsplit(String cell) {
    if (!ANY_SIGN.matcher(cell).find() || ParsedCell.isValue(cell)) {
      return false;
    }
    String[] pieces = ANY_SIGN.split(cell, Limits.WORD);
    long numbers = Arrays.stream(pieces).filter(ParsedCell::isValue).count();
    return numbers >= 2 && 2 * numbers >= pieces.length;
  }

  private static List<Line> parse(String text, Separator separator, boolean whole) {
    List<Line> lines = new ArrayList<>();
    Limits limits = new Limits();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator.sign())
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(hasSpaceAroundQuotes(text, separator))
            .ofCsvRecord(text)) {
      for (CsvRecord row : reader) {
        Line line = new Line((int) row.getStartingLineNumber(), row.getFields());
        if (whole) {
          checkQuotes(row, separator);
        }
        if (line.width() > 0) {
          limits.count(line.number(), whole ? line.width() : 0);
          lines.add(line);
        }
      }
    } catch (CsvParseException | IOException e) {
      if (whole) {
        int next = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1;
        throw new ReadFault(
                "the line has a misplaced quotation mark, or more than "
                    + Limits.COLUMNS
                    + " columns; correct it",
                e)
            .at(next);
      }
    }
    return lines;
  }

  private static boolean hasSpaceAroundQuotes(String text, Separator separator) {
    String sign = "\\" + separator.sign();
    String space = "[ \t&&[^" + sign + "]]";
    return text.indexOf('"') >= 0
        && Pattern.compile(
                "(?m)(^|" + sign + ")" + space + "++\"|\"" + space + "++($|" + sign + ")")
            .matcher(text)
            .find();
  }

  /** A quotation mark that is never closed would swallow the rows after it. */
  private static void checkQuotes(CsvRecord row, Separator separator) {
    for (int i = 0; i < row.getFieldCount(); i++) {
      String field = row.getField(i);
      if (field.indexOf('\n') >= 0
          && field
              .lines()
              .skip(1)
              .anyMatch(line -> line.indexOf(separator.sign()) >= 0 && isUnsplit(line))) {
        throw new ReadFault(
                "a quotation mark opens here and takes in the rows below; close or remove it")
            .at((int) row.getStartingLineNumber(), i);
      }
    }
  }
}
