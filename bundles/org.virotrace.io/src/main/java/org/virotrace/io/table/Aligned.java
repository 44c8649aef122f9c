package org.virotrace.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.virotrace.io.text.Elapsed;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Limits;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ParsedCell;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Vocabulary;

/** Splits text whose columns are set apart by spaces, where an empty cell leaves only a gap. */
final class Aligned {
  private static final int PROBE = 300;
  private static final int TAB_STOP = 8;
  private static final String QUOTED = "\"[^\"]*+\"";

  /** Cells are words, but for the phrases and bracketed units that belong together. */
  private static final Pattern WORDS =
      Pattern.compile(
          QUOTED
              + "|(?i:(?:target )?not (?:detected|done)|below (?:lod|lloq|detection)"
              + "|(?:log(?:10)? )?viral load(?: ?\\([^)]*+\\)| ?\\[[^]]*+])?)(?!\\S)"
              + "|\\d{4}-\\d\\d-\\d\\d \\d\\d:\\S++"
              + "|(?:[<>≤≥]=? )?[^ (\\[]++(?: ?\\([^)]*+\\)| ?\\[[^]]*+])?\\S*+|\\S++");

  /** Cells may hold single spaces. */
  private static final Pattern PHRASES = Pattern.compile(QUOTED + "|\\S.*?(?= {2}| ?$)");

  private static final Pattern COMMENT_SIGN = Pattern.compile("^ *[#%]+(?= )");

  private static final Pattern RULE = Pattern.compile("[\\s=+_|-]*");

  private record Piece(String text, int start, int end) {}

  private record Raw(int number, String text) {
    List<Piece> split(Pattern pattern) {
      List<Piece> pieces = new ArrayList<>();
      Matcher matcher = pattern.matcher(text);
      while (matcher.find()) {
        String piece = matcher.group();
        boolean quoted = piece.length() > 1 && piece.startsWith("\"") && piece.endsWith("\"");
        pieces.add(
            new Piece(
                quoted ? piece.substring(1, piece.length() - 1) : piece,
                matcher.start(),
                matcher.end()));
        if (pieces.size() > Limits.COLUMNS) {
          throw Limits.exceeded(Limits.COLUMNS, "columns").at(number);
        }
      }
      return pieces;
    }

    /** Whether a good part of the line is numbers, dates and markers of missing values. */
    boolean isData() {
      List<String> words = split(WORDS).stream().map(Piece::text).toList();
      long values = words.stream().filter(ParsedCell::isValue).count();
      long cells = values + words.stream().filter(word -> ParsedCell.of(word).isAbsent()).count();
      return values > 0
          && (cells >= 2 && 3 * cells >= words.size() || cells == words.size())
          && !COMMENT_SIGN.matcher(text).lookingAt();
    }

    /** Whether it has a heading of time, unlike a row with "Day 7". */
    boolean isHeader() {
      return split(PHRASES).stream()
              .noneMatch(
                  piece ->
                      Elapsed.parse(piece.text()) != null
                          && Character.isLetter(piece.text().charAt(0))
                          && piece.text().contains(" "))
          && split(WORDS).stream()
              .anyMatch(
                  piece ->
                      Vocabulary.GENERAL.read(piece.text()).isTime()
                          && (piece.text().length() > 1 || !isData()));
    }
  }

  private Aligned() {}

  static List<Line> split(String text, Notes notes) {
    List<Raw> raws = lines(text);
    int first = firstData(raws);
    List<Raw> probe = raws.stream().skip(first).limit(PROBE).filter(Raw::isData).toList();
    // A row of units may stand between the header and the data.
    boolean units =
        first > 1
            && raws.get(first - 2).isHeader()
            && raws.get(first - 1).split(WORDS).stream().allMatch(piece -> isUnit(piece.text()));
    int top = first - (units ? 2 : 1);
    Raw header = top >= 0 ? uncommented(raws.get(top)) : new Raw(0, "");
    Pattern pattern = hasPhrases(header, probe) ? PHRASES : WORDS;
    List<List<Piece>> full =
        new ArrayList<>(probe.stream().map(raw -> raw.split(pattern)).toList());
    int width = full.stream().mapToInt(List::size).max().orElse(0);
    List<Piece> headings =
        header.split(
            header.split(pattern).size() != width && header.split(PHRASES).size() == width
                ? PHRASES
                : pattern);
    int columns =
        header.isHeader()
                && (headings.size() > width
                    || full.stream().anyMatch(pieces -> pieces.size() == headings.size()))
            ? headings.size()
            : width;
    full.add(headings);
    full.removeIf(pieces -> pieces.size() != columns);
    List<Piece> extents = extents(full, columns);

    List<Line> lines = new ArrayList<>();
    Limits limits = new Limits();
    for (int i = 0; i < raws.size(); i++) {
      Raw raw = raws.get(i);
      List<Piece> pieces = i == top ? headings : raw.split(pattern);
      List<String> cells = pieces.stream().map(Piece::text).toList();
      if (i > top && pieces.size() < columns && (i < first || raw.isData())) {
        cells = place(raw, pieces, extents, columns);
        notes.infer("Gaps in the aligned columns are empty cells", raw.number());
      } else if (!probe.isEmpty()
          && (i < top || i >= first && pieces.size() != columns && !raw.isData())) {
        cells = List.of(raw.text());
      }
      limits.count(raw.number(), cells.size());
      lines.add(new Line(raw.number(), cells));
    }
    return lines;
  }

  private static boolean isUnit(String text) {
    Heading heading = Vocabulary.GENERAL.read(text);
    return heading.isOnlyUnit()
        || heading.period() != null && heading.words().size() == 1
        || text.matches("[(\\[].*|-");
  }

  /** A title may hold numbers too, so data start under a header if there is one. */
  private static int firstData(List<Raw> raws) {
    int count = Math.min(raws.size(), PROBE);
    int[] data =
        IntStream.range(0, count)
            .filter(i -> raws.get(i).isData() && !raws.get(i).isHeader())
            .limit(4)
            .toArray();
    return Arrays.stream(data)
        .filter(
            i ->
                i > 0 && raws.get(i - 1).isHeader()
                    || i > 1 && raws.get(i - 2).isHeader() && !raws.get(i - 1).isData())
        .findFirst()
        .orElse(data.length == 0 ? 0 : data[0]);
  }

  private static List<Raw> lines(String text) {
    List<Raw> raws = new ArrayList<>();
    Limits limits = new Limits();
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      String line = all.next();
      number++;
      // Rules under a header carry nothing.
      if (!RULE.matcher(line).matches()) {
        limits.count(number, 0);
        raws.add(new Raw(number, untabbed(line)));
      }
    }
    return raws;
  }

  private static String untabbed(String line) {
    StringBuilder out = new StringBuilder();
    for (char c : line.stripTrailing().toCharArray()) {
      if (c == '\t') {
        out.append(" ".repeat(TAB_STOP - out.length() % TAB_STOP));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static Raw uncommented(Raw raw) {
    return new Raw(
        raw.number(),
        COMMENT_SIGN.matcher(raw.text()).replaceFirst(sign -> " ".repeat(sign.group().length())));
  }

  private static boolean hasPhrases(Raw header, List<Raw> probe) {
    int width = 0;
    for (Raw raw : probe) {
      List<Piece> pieces = raw.split(PHRASES);
      if (pieces.stream().anyMatch(piece -> Delimited.isUnsplit(piece.text()))) {
        return false;
      }
      width = Math.max(width, pieces.size());
    }
    return width > 1 && header.split(PHRASES).size() == width;
  }

  /** What each column covers in the full lines; nothing if columns run into each other. */
  private static List<Piece> extents(List<List<Piece>> full, int columns) {
    List<Piece> extents = new ArrayList<>();
    for (int c = 0; c < columns; c++) {
      int start = Integer.MAX_VALUE;
      int end = 0;
      for (List<Piece> pieces : full) {
        start = Math.min(start, pieces.get(c).start());
        end = Math.max(end, pieces.get(c).end());
      }
      if (c > 0 && start <= extents.get(c - 1).end()) {
        return List.of();
      }
      extents.add(new Piece("", start, end));
    }
    return extents;
  }

  private static List<String> place(Raw raw, List<Piece> pieces, List<Piece> extents, int columns) {
    List<String> cells = new ArrayList<>(Collections.nCopies(columns, ""));
    int column = 0;
    for (Piece piece : pieces) {
      while (column < extents.size() && extents.get(column).end() <= piece.start()) {
        column++;
      }
      if (column >= extents.size()
          || extents.get(column).start() >= piece.end()
          || column + 1 < columns && extents.get(column + 1).start() < piece.end()) {
        throw new ReadFault(
                "the line has "
                    + pieces.size()
                    + " cells for "
                    + columns
                    + " columns, and its spaces do not show which is empty; write NA for a missing value")
            .at(raw.number());
      }
      cells.set(column++, piece.text());
    }
    return cells;
  }
}
