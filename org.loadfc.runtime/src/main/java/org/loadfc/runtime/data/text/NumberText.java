package org.loadfc.runtime.data.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.loadfc.runtime.data.cells.Row;

/** Reads decimal numbers, and nothing that only looks like one. */
public final class NumberText {
  private static final double[] TENS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** The highest power of ten that {@link #powerOfTen} has. */
  public static final int EXACT_DIGITS = 15;

  private static final int LONGEST = 400;
  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "n.a",
          "<na>",
          "nan",
          "null",
          "none",
          "nil",
          "missing",
          "no data",
          "\\n",
          "n/e",
          "n/d",
          "nd",
          "n.d.",
          "n.v.",
          "k.a.",
          "-",
          "--",
          "---",
          "–",
          "—",
          "?",
          ".",
          "..",
          "...",
          "…",
          ":",
          "#n/a",
          "#na",
          "#nv",
          "#n/d",
          "#n/b",
          "#value!",
          "#wert!",
          "#valeur!",
          "#div/0!",
          "#ref!",
          "#num!",
          "#null!");

  /**
   * In threes, or in the twos and a last three of India. G is a mark that groups, D the decimal.
   */
  private static final Pattern SPELLED =
      Pattern.compile(
          "[-+]?(?:[1-9][0-9]{0,2}(?:G[0-9]{3})+|[1-9][0-9]?(?:G[0-9]{2})+G[0-9]{3}|[0-9]+|(?=D[0-9]))(?:D[0-9]*)?(?:[eE][-+]?[0-9]+)?");

  private NumberText() {}

  public static double powerOfTen(int exponent) {
    return TENS[exponent];
  }

  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** NaN unless the text is a number with a decimal point and no thousands marks. */
  public static double parse(String text) {
    return text.chars().allMatch(c -> c > ',' ? c < 128 : c == '+')
        ? parse(text.toCharArray(), 0, text.length(), Decimal.POINT)
        : Double.NaN;
  }

  /** NaN unless the cell is a finite number. */
  public static double parse(Row row, int cell, Decimal decimal) {
    return parse(
        row.chars(), row.start(cell), row.end(cell), row.isNumber(cell) ? Decimal.POINT : decimal);
  }

  /** With whichever mark makes it a number, the point first. */
  public static double parseEither(Row row, int cell) {
    double value = parse(row, cell, Decimal.POINT);
    return Double.isNaN(value) ? parse(row, cell, Decimal.COMMA) : value;
  }

  private static double parse(char[] chars, int from, int to, Decimal decimal) {
    int at = afterSign(chars, from, to);
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < to; at++) {
      char c = chars[at];
      if (c >= '0' && c <= '9') {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
      } else if (c == decimal.mark() && point < 0) {
        point = digits;
      } else if (c != decimal.grouping()
          || point >= 0
          || !startsThousand(chars, at, to, digits, mantissa)) {
        break;
      }
    }
    if (at < to || digits > EXACT_DIGITS || digits == 0) {
      return spelled(chars, from, to, decimal);
    }
    // Both operands are exact, so the quotient is rounded correctly (Clinger, 1990).
    double value = point < 0 ? (double) mantissa : mantissa / TENS[digits - point];
    return chars[from] == '-' ? -value : value;
  }

  /**
   * Whether a mark stands between one to three digits, or a whole group, and exactly three more.
   */
  private static boolean startsThousand(char[] chars, int at, int to, int digits, long before) {
    boolean leads = digits > 0 && digits <= 3 && before >= TENS[digits - 1];
    int end = at + 1;
    while (end < to && chars[end] >= '0' && chars[end] <= '9') {
      end++;
    }
    return end == at + 4 && (leads || (digits > 3 && chars[at - 4] == chars[at]));
  }

  /** With other groups, an exponent, many digits, or the digits and signs of other scripts. */
  private static double spelled(char[] chars, int from, int to, Decimal decimal) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    char[] shape = new char[to - from];
    char group = 0;
    for (int at = from; at < to; at++) {
      char c = shape(chars[at], decimal);
      if (c == 0 || (c == 'G' && group != 0 && group != chars[at])) {
        return Double.NaN;
      }
      group = c == 'G' ? chars[at] : group;
      shape[at - from] = c;
    }
    String text = new String(shape);
    // Accountants write (12.5) and 12.5- for what is below 0.
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
    } else if (text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    double value =
        SPELLED.matcher(text).matches()
            ? Double.parseDouble(text.replace("G", "").replace('D', '.'))
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(char[] chars, int from, int to) {
    return from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
  }

  private static char shape(char written, Decimal decimal) {
    // The full-width forms of East Asia.
    char c = written >= 0xFF01 && written <= 0xFF5E ? (char) (written - 0xFEE0) : written;
    if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    } else if (c == decimal.mark() || c == '٫') {
      return 'D';
    } else if (c == decimal.grouping() || Character.isSpaceChar(c) || "'’٬".indexOf(c) >= 0) {
      return 'G';
    } else if (c == '−' || c == '–') {
      return '-';
    }
    return "+-eE()".indexOf(c) >= 0 ? c : 0;
  }
}
