package org.loadfc.runtime.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.OptionalLong;

/** Reads the times that people give on a command line. */
public final class Moments {
  private Moments() {}

  /** A date, a local time in the zone, or a time with its offset. Empty if it is none of them. */
  public static OptionalLong parse(String text, ZoneId zone) {
    String iso =
        text.contains("T") || text.contains(" ") ? text.replace(' ', 'T') : text + "T00:00";
    try {
      TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parse(iso);
      LocalDate date = ordinary(LocalDate.from(time));
      return OptionalLong.of(
          time.isSupported(ChronoField.INSTANT_SECONDS)
              ? time.getLong(ChronoField.INSTANT_SECONDS)
              : Spans.moment(date, LocalTime.from(time), zone));
    } catch (DateTimeException invalid) {
      return OptionalLong.empty();
    }
  }

  /** Throws unless the date lies in the years 1 to 9999. */
  public static LocalDate ordinary(LocalDate date) {
    if (date.getYear() < 1 || date.getYear() > 9999) {
      throw new DateTimeException("year");
    }
    return date;
  }
}
