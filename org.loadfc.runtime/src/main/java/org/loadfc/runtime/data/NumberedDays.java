package org.loadfc.runtime.data;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.time.Spans;

/**
 * Places the numbered hours or periods of a day. On a day when the clock changes, some files count
 * on to 23 or 25, and others follow the clock and skip or repeat a number.
 */
final class NumberedDays {
  private static final int DAY = Spans.DAY_SECONDS;

  private final Readings rows;
  private final LocalTimes local;
  private final Map<Long, List<Period>> changing = new TreeMap<>();
  private long midnight = Long.MIN_VALUE;
  private boolean changes;

  private record Period(int row, int number, int length) {
    long seconds() {
      return (number - 1L) * length;
    }
  }

  NumberedDays(Readings rows, LocalTimes local) {
    this.rows = rows;
    this.local = local;
  }

  /** Of a row whose time is so far the start of its day on the clock. */
  void place(int row, int number, int length) {
    if (rows.time(row) != midnight) {
      midnight = rows.time(row);
      changes = start(midnight + DAY) - start(midnight) != DAY;
    }
    Period period = new Period(row, number, length);
    if (changes) {
      changing.computeIfAbsent(midnight, day -> new ArrayList<>()).add(period);
    } else if (period.seconds() >= DAY) {
      dropBeyond(period, midnight, DAY);
    } else {
      byClock(row, midnight + period.seconds());
    }
  }

  private long start(long day) {
    return Spans.moment(
        LocalDate.ofEpochDay(Math.floorDiv(day, DAY)), LocalTime.MIDNIGHT, local.zone());
  }

  private void byClock(int row, long time) {
    rows.setTime(row, time);
    local.mark(row);
  }

  private void dropBeyond(Period period, long day, long seconds) {
    local.drop(
        period.row(),
        () ->
            "%s has only %s of %s in %s, but this is number %s; %s"
                .formatted(
                    LocalDate.ofEpochDay(Math.floorDiv(day, DAY)),
                    Wording.count(seconds / period.length(), "period"),
                    Cadence.describe(period.length()),
                    local.zone(),
                    period.number(),
                    local.zoneRemedy()));
  }

  void finish() {
    changing.forEach(this::finish);
  }

  private void finish(long day, List<Period> periods) {
    long seconds = start(day + DAY) - start(day);
    List<Period> given = periods.stream().filter(period -> local.hasNumbers(period.row())).toList();
    long distinct = given.stream().map(Period::number).distinct().count();
    // With more numbers than a short day has periods, one is a zero that only fills a place.
    boolean overfull = seconds < DAY && distinct * periods.get(0).length() > seconds;
    List<Period> filled =
        overfull ? given.stream().filter(period -> local.hasValues(period.row())).toList() : given;
    long last =
        filled.stream().mapToLong(period -> period.seconds() + period.length()).max().orElse(0);
    if (seconds < DAY && last > seconds) {
      skipping(day, periods, filled);
    } else if (seconds > DAY && last <= DAY && (last == DAY || distinct < given.size())) {
      periods.forEach(period -> onClock(period, day));
    } else {
      counting(day, periods, seconds);
    }
  }

  private void onClock(Period period, long day) {
    if (period.seconds() >= DAY) {
      dropBeyond(period, day, DAY);
    } else {
      byClock(period.row(), day + period.seconds());
    }
  }

  private void counting(long day, List<Period> periods, long seconds) {
    // An hour 25 that stands among the small hours is the repeated one.
    int extra =
        IntStream.range(1, periods.size() - 1)
            .filter(i -> periods.get(i).seconds() == DAY && periods.get(i).length() == 3600)
            .filter(
                i ->
                    periods.get(i - 1).number() < 6
                        && periods.get(i + 1).number() == periods.get(i - 1).number() + 1)
            .findFirst()
            .orElse(-1);
    for (Period period : periods) {
      long after = extra < 0 ? Long.MAX_VALUE : periods.get(extra - 1).seconds();
      long elapsed =
          period.seconds() <= after
              ? period.seconds()
              : (period.seconds() == DAY ? after : period.seconds()) + 3600;
      if (period.seconds() >= seconds) {
        dropBeyond(period, day, seconds);
      } else {
        rows.setTime(period.row(), start(day) + elapsed);
      }
    }
  }

  /** The number that is left out is that of the skipped hour, or that of the hour before it. */
  private void skipping(long day, List<Period> periods, List<Period> filled) {
    Set<Long> taken = filled.stream().map(Period::seconds).collect(Collectors.toSet());
    Set<Period> placed = Set.copyOf(filled);
    Set<Long> moved = new HashSet<>();
    for (Period period : filled) {
      ZoneOffsetTransition change = local.clock().change(day + period.seconds());
      long earlier = period.seconds() - (change == null ? 0 : change.getDuration().toSeconds());
      if (taken.contains(earlier)) {
        onClock(period, day);
      } else {
        byClock(period.row(), day + earlier);
        moved.add(earlier);
      }
    }
    for (Period period : periods) {
      if (!placed.contains(period)) {
        if (moved.contains(period.seconds())) {
          local.dropSkipped(period.row(), day + period.seconds());
        } else {
          onClock(period, day);
        }
      }
    }
  }
}
