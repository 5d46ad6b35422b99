package org.loadfc.runtime.data.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.time.Spans;

/**
 * Takes a date, a time of day or both apart. It is written by hand because the forms are too many
 * for patterns, and DateTimeFormatter would take most of the time of reading a file. For one
 * thread.
 */
public final class StampText {
  /** Stands for a time of day or an offset that is not written. */
  public static final int ABSENT = Integer.MIN_VALUE;

  private static final int LONGEST = 120;
  private static final int DAY = Spans.DAY_SECONDS;
  private static final String PUNCTUATION = " -./,_:()*'\u00a0\u202f";

  private final Cursor text = new Cursor();
  private final DateParts date = new DateParts();
  private final Map<String, String> folded = new HashMap<>();
  private boolean clockOnly;
  private int seconds;
  private int offset;
  private int noon;
  private String zone = "";
  private boolean interval;
  private boolean dotted;

  /** Reads a date, with or without a time of day. False if the cell has another shape. */
  public boolean scanDate(Row row, int cell) {
    return scan(row, cell, false) && date.isWhole() && (seconds == ABSENT || date.count() == 3);
  }

  /** Reads a time of day alone. */
  public boolean scanClock(Row row, int cell) {
    return scan(row, cell, true) && seconds != ABSENT && date.count() == 0;
  }

  public DateParts date() {
    return date;
  }

  /** Since midnight; a whole day for 24:00. */
  public int seconds() {
    return seconds;
  }

  /** Seconds ahead of UTC. What follows the dash in 05:00-06:00 counts as one too. */
  public int offset() {
    return offset;
  }

  /** The short name of a zone; empty if there is none. */
  public String zone() {
    return zone;
  }

  /** Whether an end follows the time that was read. */
  public boolean isInterval() {
    return interval;
  }

  /** Whether the date has points in it, as in 01.02.2024. */
  public boolean isDotted() {
    return dotted;
  }

  private boolean scan(Row row, int cell, boolean onlyClock) {
    text.start(row, cell);
    date.clear();
    clockOnly = onlyClock;
    seconds = ABSENT;
    offset = ABSENT;
    noon = DateWords.FILLER;
    zone = "";
    interval = false;
    dotted = false;
    boolean sound = row.end(cell) - row.start(cell) <= LONGEST && text.peek(0) != '-';
    while (sound && !interval && !text.isDone()) {
      sound = text.isDigit(0) ? number() : Character.isLetter(text.peek(0)) ? word() : mark();
    }
    return sound && settleNoon();
  }

  private boolean isDateDone() {
    return clockOnly || date.count() == 3;
  }

  private boolean number() {
    long value = text.number();
    int length = text.length();
    if (seconds == ABSENT && length <= 2 && (isDateDone() || startsClock())) {
      return clock((int) value);
    } else if (isDateDone()) {
      return seconds == ABSENT && compactClock(value, length);
    } else if (date.count() == 0 && length > 4) {
      return compactDate(value, length);
    }
    dotted |= text.peek(0) == '.';
    return date.add(value, length);
  }

  private boolean startsClock() {
    return text.peek(0) == ':'
        && text.isDigit(1)
        && !(date.count() == 2
            && date.namesMonth()
            && text.isDigit(2)
            && text.peek(3) == ':'
            && text.peek(6) == ':');
  }

  /** 202401, 20240131, and the same with hours, minutes and seconds. */
  private boolean compactDate(long value, int length) {
    if (length == 6) {
      return date.add(value / 100, 4) && date.add(value % 100, 2);
    } else if (length % 2 != 0 || length > 14) {
      return false;
    }
    long rest = (long) NumberText.powerOfTen(length - 8);
    long day = value / rest;
    return date.add(day / 10_000, 4)
        && date.add(day / 100 % 100, 2)
        && date.add(day % 100, 2)
        && (length == 8 || compactClock(value % rest, length - 8));
  }

  private boolean compactClock(long value, int length) {
    if (length % 2 != 0 || length > 6) {
      return false;
    }
    long full = value * (long) NumberText.powerOfTen(6 - length);
    return setClock(full / 10_000, full / 100 % 100, full % 100);
  }

  private boolean clock(int hour) {
    // The two passes through a repeated hour may be written 2A:00 and 2B:00.
    if (text.peek(1) == ':' && "ABab".indexOf(text.peek(0)) >= 0) {
      text.advance(1);
    }
    char mark = text.peek(0);
    if ((mark == '시' || mark == '時') && text.peek(1) == ' ') {
      text.advance(1);
      mark = ' ';
    } else if (mark != ':' && ".h時时点".indexOf(mark) < 0) {
      return setClock(hour, 0, 0);
    }
    long minute = text.skipBeforeDigit(mark) ? text.number() : 0;
    if (mark == '.' && text.length() != 2) {
      return false;
    }
    long second = text.skipBeforeDigit(mark) || text.skipBeforeDigit('分') ? text.number() : 0;
    boolean sound = setClock(hour, minute, second);
    if (text.skipBeforeDigit('.') || text.skipBeforeDigit(',')) {
      // Rounded, because spreadsheets turn 01:00 into 00:59:59.999.
      seconds += text.peek(0) >= '5' ? 1 : 0;
      text.number();
    }
    return sound;
  }

  private boolean setClock(long hour, long minute, long second) {
    seconds = (int) (3600 * hour + 60 * minute + second);
    return minute < 60 && second < 60 && hour <= 24 && seconds <= DAY;
  }

  private boolean mark() {
    char c = text.peek(0);
    text.advance(1);
    if (seconds == ABSENT && !isDateDone() && (c == '-' || c == '.' || c == '/')) {
      return true;
    }
    return mark(c);
  }

  private boolean mark(char c) {
    boolean afterClock = seconds != ABSENT && (isDateDone() || !zone.isEmpty());
    if (afterClock && (c == '+' || c == '-') && offset == ABSENT && text.isDigit(0)) {
      return offset(c == '-');
    } else if (afterClock && c == '[') {
      // The name of a zone, after the offset that it has.
      text.advance(LONGEST);
      return offset != ABSENT || !zone.isEmpty();
    } else if (isDateDone() && "-–—~〜～/".indexOf(c) >= 0 && (afterClock || isDateNext())) {
      interval = true;
      return !text.isDone();
    }
    return PUNCTUATION.indexOf(c) >= 0;
  }

  /** After a date and a dash: is it the date of an end that follows, and not a time of day? */
  private boolean isDateNext() {
    int at = text.peek(0) == ' ' ? 1 : 0;
    int marks = 0;
    for (; text.isDigit(at) || "-./".indexOf(text.peek(at)) >= 0; at++) {
      marks += text.isDigit(at) ? 0 : 1;
    }
    return marks == 2 && at > 8;
  }

  private boolean offset(boolean behind) {
    long hours = text.number();
    int length = text.length();
    long minutes = 0;
    boolean full = length == 4;
    if (full) {
      minutes = hours % 100;
      hours /= 100;
    } else if (text.skipBeforeDigit(':')) {
      full = true;
      minutes = text.number();
    }
    char next = text.peek(0);
    if (behind && (next == '-' || next == '.' || next == ':' || (next == '/' && !full))) {
      interval = true;
      return true;
    }
    offset = (int) ((behind ? -1 : 1) * (3600 * hours + 60 * minutes));
    return (length <= 2 || length == 4) && hours <= 24 && minutes < 60;
  }

  private boolean word() {
    if (text.peek(0) == 'T' && text.isDigit(1) && date.count() == 3) {
      text.advance(1);
      return true;
    } else if (text.peek(0) == 'Z' && text.peek(1) == 0 && seconds != ABSENT) {
      text.advance(1);
      offset = 0;
      return true;
    }
    if (folded.size() > 1000) {
      folded.clear();
    }
    String word = folded.computeIfAbsent(text.word(), Words::fold);
    if (word.equals("a") || word.equals("p")) {
      word += dottedM();
    }
    return take(word);
  }

  private boolean take(String word) {
    if (Abbreviations.isKnown(word)) { // Both names, as in (CET/CEST), mean local time.
      zone = text.skip('/') && !text.word().isEmpty() ? "" : word;
      return true;
    } else if (date.isYear() && (word.equals("q") || word.equals("w"))) {
      return partOfYear(word.equals("q"));
    }
    return take(
        clockOnly || !text.mayBeDate() ? DateWords.english(word) : DateWords.anyLanguage(word));
  }

  /** The rest of a.m. or p. m. */
  private String dottedM() {
    int at = text.peek(1) == 'm' || text.peek(1) == 'M' ? 1 : 2;
    if (text.peek(0) == '.' && Character.toLowerCase(text.peek(at)) == 'm') {
      text.advance(at + 1);
      return "m";
    }
    return "";
  }

  private boolean take(int meaning) {
    if (meaning == DateWords.BEFORE_NOON || meaning == DateWords.AFTER_NOON) {
      noon = meaning;
    } else if (meaning == DateWords.UNTIL) {
      interval = true;
    } else if (meaning > 0) {
      return date.add(meaning, DateParts.NAMED);
    }
    return meaning != DateWords.UNKNOWN;
  }

  /** 2024-Q1 and 2024-W05. */
  private boolean partOfYear(boolean quarter) {
    long number = text.number();
    if (quarter || number < 1 || number > 53) {
      return number >= 1 && number <= 4 && date.add(3 * number - 2, 2);
    }
    LocalDate monday =
        LocalDate.of(date.first(), 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1);
    date.clear();
    return monday.getYear() > 0
        && date.add(monday.getYear(), 4)
        && date.add(monday.getMonthValue(), 2)
        && date.add(monday.getDayOfMonth(), 2);
  }

  private boolean settleNoon() {
    if (noon == DateWords.FILLER) {
      return true;
    } else if (seconds == ABSENT || seconds >= 13 * 3600) {
      return seconds != ABSENT && noon == DateWords.AFTER_NOON;
    }
    seconds = seconds % (DAY / 2) + (noon == DateWords.AFTER_NOON ? DAY / 2 : 0);
    return true;
  }
}
