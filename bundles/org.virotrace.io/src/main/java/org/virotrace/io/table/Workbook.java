package org.virotrace.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.ReadFault;

/** Reads the sheets of an xlsx file as text: dates in ISO form, formulas by their saved results. */
final class Workbook {
  /** Shared strings are held in memory, unlike sheets. */
  private static final int STRINGS_MB = 50;

  private static final MathContext SHOWN = new MathContext(15);
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|general");

  /** One sheet. Its lines are read only if it may be the one wanted. */
  record Page(String name, boolean hidden, CellGrid grid) {}

  private Workbook() {}

  /** All sheets, in order; the lines are left empty unless {@code wanted} is empty or names it. */
  static List<Page> read(byte[] bytes, String wanted) {
    try {
      checkSize(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        int chosen = indexOf(sheets.stream().map(Sheet::getName).toList(), wanted);
        List<Page> pages = new ArrayList<>();
        Limits limits = new Limits();
        for (Sheet sheet : sheets) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          boolean needed = wanted.isEmpty() ? !hidden : pages.size() == chosen;
          pages.add(
              new Page(
                  sheet.getName(),
                  hidden,
                  new CellGrid(
                      needed ? lines(sheet, limits) : List.of(), CellGrid.Separator.NONE)));
        }
        return pages;
      }
    } catch (ReadFault e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many kinds of unchecked exception.
      throw new ReadFault(
          "this is a damaged workbook, one in the Strict format, or another kind of archive; save it again as ordinary xlsx or as CSV",
          e);
    }
  }

  /** The sheet of that name, or else of that number; -1 if there is none. */
  static int indexOf(List<String> names, String wanted) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).strip().equalsIgnoreCase(wanted.strip())) {
        return i;
      }
    }
    return wanted.matches("\\d{1,6}") && Integer.parseInt(wanted) <= names.size()
        ? Integer.parseInt(wanted) - 1
        : -1;
  }

  /** Unpacks and counts, since the sizes that an archive declares need not be true. */
  private static void checkSize(byte[] bytes) throws IOException {
    try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (total + size > Limits.UNPACKED_MB << 20) {
              throw Limits.exceeded(Limits.UNPACKED_MB, "MB when unpacked");
            }
            if (size > STRINGS_MB << 20 && !entry.getName().contains("worksheets/")) {
              throw Limits.exceeded(STRINGS_MB, "MB of text when unpacked");
            }
          }
        }
        total += size;
      }
    }
  }

  private static List<Line> lines(Sheet sheet, Limits limits) throws IOException {
    List<Line> lines = new ArrayList<>();
    Map<String, String> formats = new HashMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<String> cells = new ArrayList<>();
        BitSet stored = new BitSet();
        for (int i = 0; i < row.getCellCount(); i++) {
          Cell cell = row.getOptionalCell(i).orElse(null);
          if (cell != null && cell.getValue() instanceof BigDecimal number) {
            stored.set(i);
            cells.add(shown(cell, number, formats));
          } else {
            cells.add(cell == null ? "" : text(cell));
          }
        }
        Line line = new Line(row.getRowNum(), cells, stored);
        if (line.width() > 0) {
          limits.count(line.number(), line.width());
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private static String text(Cell cell) {
    String raw = cell.getRawValue();
    if (cell.getValue() == null) {
      // A formula that was never calculated must not pass for an empty cell.
      return raw != null && !raw.isEmpty()
          ? raw
          : cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    return cell.getText();
  }

  private static String shown(Cell cell, BigDecimal number, Map<String, String> formats) {
    Integer id = cell.getDataFormatId();
    String code =
        formats.computeIfAbsent(
            Objects.toString(cell.getDataFormatString(), ""),
            raw -> LITERAL.matcher(raw.toLowerCase(Locale.ROOT)).replaceAll(""));
    // The built-in formats of East Asian dates have numbers but no codes.
    boolean builtIn =
        id != null
            && (id >= 14 && id <= 17 || id == 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58);
    if (code.contains("%")) {
      return plain(number.scaleByPowerOfTen(2)) + "%";
    }
    if (builtIn || code.contains("y") || code.contains("d") || code.contains("mmm")) {
      LocalDateTime date = cell.asDate().plusNanos(500_000_000).withNano(0);
      return date.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? date.toLocalDate().toString()
          : date.toString();
    }
    if (code.contains("h")) {
      long seconds = Math.round(number.doubleValue() * 86_400);
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    return code.matches("0{2,20}") && plain(number).matches("\\d+")
        ? "0".repeat(Math.max(0, code.length() - plain(number).length())) + plain(number)
        : plain(number);
  }

  private static String plain(BigDecimal number) {
    BigDecimal rounded = number.round(SHOWN).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
  }
}
