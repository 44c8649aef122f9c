package org.virotrace.io.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written in any country.
 *
 * @param value if the mark is doubtful, the value with that mark as the decimal mark
 * @param mark the decimal mark that the text shows, or may show
 * @param doubtful true for the likes of 1,234 and 1.234, where the mark may also part thousands
 */
public record Numeral(double value, Mark mark, boolean doubtful) {
  /** The sign that a text shows to be its decimal mark. */
  public enum Mark {
    NONE,
    POINT,
    COMMA
  }

  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?) ?([\\d.,](?:[\\d.,' ]*[\\d.,])?)?(?:[ed]([+-]?\\d{1,3})|(?: ?[x*·] ?)?(?<![\\d.,])10(?:\\^|\\*\\*)([+-]?\\d{1,3}))?");
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern PLAIN = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9]\\d{0,2}([.,' ])(?:\\d{3}\\2|(?<=,)\\d\\d,)*\\d{3})(?:(?!\\2)([.,])(\\d+))?");

  /** The number that folded text is, if it is one. */
  public static @Nullable Numeral parse(String text) {
    Numeral simple = simple(text);
    return simple == null ? general(text) : simple;
  }

  /** Nearly every cell is digits with at most a point, and needs no pattern. */
  private static @Nullable Numeral simple(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return null;
      }
    }
    boolean doubtful =
        point >= 1 && point <= 3 && text.length() == point + 4 && text.charAt(0) != '0';
    return text.length() == (point < 0 ? 0 : 1) || text.length() > Limits.WORD
        ? null
        : new Numeral(Double.parseDouble(text), point < 0 ? Mark.NONE : Mark.POINT, doubtful);
  }

  private static @Nullable Numeral general(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches() || form.group(2) == null && form.group(4) == null) {
      return null;
    }
    String digits = Objects.toString(form.group(2), "1");
    String power = form.group(3) == null ? form.group(4) : form.group(3);
    Mark mark = digits.contains(",") ? Mark.COMMA : digits.contains(".") ? Mark.POINT : Mark.NONE;
    boolean doubtful = power == null && DOUBTFUL.matcher(digits).matches();
    if (!PLAIN.matcher(digits).matches()) {
      Matcher grouped = GROUPED.matcher(digits);
      if (!grouped.matches()) {
        return null;
      }
      boolean comma = ",".equals(grouped.group(3)) || ".".equals(grouped.group(2));
      mark = comma ? Mark.COMMA : mark == Mark.NONE ? Mark.NONE : Mark.POINT;
      digits =
          grouped.group(1).replace(grouped.group(2), "")
              + "."
              + Objects.toString(grouped.group(4), "");
    }
    double value =
        Double.parseDouble(
            form.group(1) + digits.replace(',', '.') + (power == null ? "" : "e" + power));
    return Double.isFinite(value) ? new Numeral(value, mark, doubtful) : null;
  }

  /** The value of a doubtful numeral if its mark parts thousands. */
  public double grouped() {
    return Math.rint(value * 1000);
  }
}
