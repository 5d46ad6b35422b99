package org.loadfc.runtime.time;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The calendar of Iran, whose year starts at the March equinox. */
public final class SolarHijri {
  /** Years 1 of the two calendars are this far apart. */
  private static final int YEARS_BEHIND = 621;

  private static final int LONG_MONTHS = 6;
  private static final Map<Integer, LocalDate> NOWRUZ = new ConcurrentHashMap<>();

  private SolarHijri() {}

  /** 1 for Farvardin to 12 for Esfand. */
  public static int month(LocalDate date) {
    LocalDate start = nowruz(date.getYear());
    int days =
        (int)
            ChronoUnit.DAYS.between(
                date.isBefore(start) ? nowruz(date.getYear() - 1) : start, date);
    return 1 + (days < 31 * LONG_MONTHS ? days / 31 : (days - LONG_MONTHS) / 30);
  }

  /** The day with this date in the calendar of Iran, if there is one. */
  public static Optional<LocalDate> of(int year, int month, int day) {
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > longestMonth(month)) {
      return Optional.empty();
    }
    LocalDate date = date(year + YEARS_BEHIND, month, day);
    return day > 1 && date.equals(date(year + YEARS_BEHIND, month, day - 1))
        ? Optional.empty()
        : Optional.of(date);
  }

  static int longestMonth(int month) {
    return month <= LONG_MONTHS ? 31 : 30;
  }

  /** A date of the year that starts in a Gregorian year; 30 Esfand of a short year is its last. */
  static LocalDate date(int gregorianYear, int month, int day) {
    int before = 30 * (month - 1) + Math.min(month - 1, LONG_MONTHS) + day - 1;
    LocalDate date = nowruz(gregorianYear).plusDays(before);
    return date.equals(nowruz(gregorianYear + 1)) ? date.minusDays(1) : date;
  }

  private static LocalDate nowruz(int gregorianYear) {
    return NOWRUZ.computeIfAbsent(
        gregorianYear,
        year -> {
          Calendar calendar =
              Calendar.getInstance(TimeZone.GMT_ZONE, new ULocale("@calendar=persian"));
          calendar.clear();
          calendar.set(year - YEARS_BEHIND, 0, 1);
          return LocalDate.ofInstant(
              Instant.ofEpochMilli(calendar.getTimeInMillis()), ZoneOffset.UTC);
        });
  }
}
