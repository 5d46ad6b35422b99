package org.loadfc.runtime.data.text;

import org.loadfc.runtime.data.cells.Row;

/** A place in the text of a cell. */
final class Cursor {
  private static final int MOST_DIGITS = 18;

  private char[] chars = new char[0];
  private int from;
  private int at;
  private int end;
  private int length;

  void start(Row row, int cell) {
    chars = row.chars();
    from = row.start(cell);
    at = from;
    end = row.end(cell);
  }

  boolean isDone() {
    return at >= end;
  }

  /** The character that many places on; 0 past the end. */
  char peek(int ahead) {
    return at + ahead < end ? chars[at + ahead] : 0;
  }

  boolean isDigit(int ahead) {
    char c = peek(ahead);
    return c < 128 ? c >= '0' && c <= '9' : Character.isDigit(c);
  }

  void advance(int count) {
    at += count;
  }

  boolean skip(char expected) {
    boolean there = peek(0) == expected;
    at += there ? 1 : 0;
    return there;
  }

  /** Skips the mark if a digit follows it. */
  boolean skipBeforeDigit(char mark) {
    return isDigit(1) && skip(mark);
  }

  /** Reads all the digits here; {@link #length} then tells how many there were. */
  long number() {
    long value = 0;
    for (length = 0; isDigit(0); length++) {
      char c = chars[at++];
      value =
          length < MOST_DIGITS ? 10 * value + (c < 128 ? c - '0' : Character.digit(c, 10)) : value;
    }
    return value;
  }

  int length() {
    return length;
  }

  /** Reads all the letters here. */
  String word() {
    int first = at;
    while (at < end
        && (Character.isLetter(chars[at])
            || Character.getType(chars[at]) == Character.NON_SPACING_MARK)) {
      at++;
    }
    return new String(chars, first, at - first);
  }

  /** Whether the cell has the digits that a date with a word in it would have. */
  boolean mayBeDate() {
    int numbers = 0;
    int digits = 0;
    for (int i = from; i < end; i++) {
      if (Character.isDigit(chars[i])) {
        digits++;
        numbers += i == from || !Character.isDigit(chars[i - 1]) ? 1 : 0;
      }
    }
    return numbers == 1
        ? digits == 4
            || (digits == 2 && !Character.isLetter(chars[end - 3 < from ? from : end - 3]))
        : digits > 2;
  }
}
