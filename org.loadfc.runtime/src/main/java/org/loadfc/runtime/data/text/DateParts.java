package org.loadfc.runtime.data.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.loadfc.runtime.time.SolarHijri;

/** The numbers of a date in the order in which they are written, before that order is known. */
public final class DateParts {
  /** Stands for a date that does not exist. */
  public static final long NONE = Long.MIN_VALUE;

  /** The number of digits of a month's name. */
  static final int NAMED = 0;

  /** Years of two digits run from 1970 to 2069. */
  private static final int FIRST_SHORT_YEAR = 70;

  private final int[] values = new int[3];
  private final int[] digits = new int[3];
  private int count;
  private long key;
  private long knownKey = -1;
  private Dates knownOrder = Dates.YEAR_FIRST;
  private long knownDay;

  /** How much of a date is written. */
  public enum Form {
    YEAR,
    MONTH,
    DATE
  }

  void clear() {
    count = 0;
    key = 0;
  }

  /** False if a date has no room for it. */
  boolean add(long value, int length) {
    // Only a weekday that is spelled like a month, as Tuesday is in Spanish, can precede a month.
    if (length == NAMED && count > 0 && digits[0] == NAMED) {
      boolean day = count == 2;
      int first = values[1];
      int firstLength = digits[1];
      clear();
      return (!day || add(first, firstLength)) && add(value, length);
    }
    if (count == 3 || length == 3 || length > 4) {
      return false;
    }
    values[count] = (int) value;
    digits[count++] = length;
    key = (key << 20) | ((long) (length + 1) << 14) | value;
    return true;
  }

  int count() {
    return count;
  }

  boolean isYear() {
    return count == 1 && digits[0] == 4;
  }

  int first() {
    return values[0];
  }

  /** The same for dates that are written alike. */
  public long key() {
    return key;
  }

  public Form form() {
    return count == 1 ? Form.YEAR : count == 2 ? Form.MONTH : Form.DATE;
  }

  /** Whether it has the shape of a date, whatever its numbers. */
  boolean isWhole() {
    int years = 0;
    for (int part = 0; part < count; part++) {
      years += digits[part] == 4 ? 1 : 0;
    }
    if (count == 3) {
      return years <= 1
          && digits[1] != 4
          && digits[2] != NAMED
          && (years == 1 || digits[2] == 2 || digits[0] == 2);
    }
    return years == 1 || (count == 2 && digits[0] == NAMED && digits[1] == 2);
  }

  /** Whether its meaning depends on the order of day, month and year. */
  public boolean needsOrder() {
    return count == 3
        && digits[0] != 4
        && digits[0] != NAMED
        && (digits[1] != NAMED || digits[2] != 4);
  }

  public boolean namesMonth() {
    return count > 1 && (digits[0] == NAMED || digits[1] == NAMED);
  }

  /** The days since 1970, or {@link #NONE}. */
  public long day(Dates order) {
    if (key != knownKey || order != knownOrder) {
      knownKey = key;
      knownOrder = order;
      knownDay = count == 3 ? date(order) : monthOrYear(order);
    }
    return knownDay;
  }

  private long monthOrYear(Dates order) {
    int year = digits[0] == 4 ? 0 : 1;
    return day(year(year, order), count == 1 ? 1 : values[1 - year], 1, order);
  }

  private long date(Dates order) {
    boolean yearFirst =
        digits[0] == 4
            || (digits[2] != 4
                && digits[0] != NAMED
                && (order == Dates.YEAR_FIRST || order == Dates.SOLAR_HIJRI));
    if (yearFirst) {
      return day(year(0, order), values[1], values[2], order);
    } else if (order == Dates.YEAR_FIRST && !namesMonth()) {
      return NONE;
    }
    int month = digits[0] == NAMED || (order == Dates.MONTH_FIRST && digits[1] != NAMED) ? 0 : 1;
    return day(year(2, order), values[month], values[1 - month], order);
  }

  private int year(int part, Dates order) {
    if (digits[part] != 2) {
      return digits[part] == 4 ? values[part] : -1;
    }
    int century = order == Dates.SOLAR_HIJRI ? 1400 : 2000;
    return values[part] + (values[part] < FIRST_SHORT_YEAR ? century : century - 100);
  }

  /** The days since 1970, or {@link #NONE}. */
  public static long day(int year, int month, int day, Dates calendar) {
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) {
      return NONE;
    } else if (calendar == Dates.SOLAR_HIJRI && year < 1600) {
      return SolarHijri.of(year, month, day).map(LocalDate::toEpochDay).orElse(NONE);
    }
    return day <= Month.of(month).length(Year.isLeap(year))
        ? LocalDate.of(year, month, day).toEpochDay()
        : NONE;
  }
}
