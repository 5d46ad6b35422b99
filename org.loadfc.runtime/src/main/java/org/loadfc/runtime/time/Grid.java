package org.loadfc.runtime.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.loadfc.runtime.spec.Span;

/**
 * Consecutive intervals of local time, called slots. Their bounds depend on the zone and the step
 * alone: days start at local midnight, weeks on Monday, and a day on which the clock changes has
 * more or fewer slots. Moments are seconds since the epoch.
 */
public final class Grid {
  /** Ten million slots are 19 years of minutes. */
  public static final int MAX_SLOTS = 10_000_000;

  private static final int HOUR_SECONDS = 3600;
  private static final int MARGIN = 2 * Spans.DAY_SECONDS;

  private final ZoneId zone;
  private final Span step;
  private final long[] bounds;
  private final double slotsPerSecond;

  /** The grid's start, each clock change in it, and its end. */
  private final long[] changes;

  private Grid(ZoneId zone, Span step, long[] bounds) {
    this.zone = zone;
    this.step = step;
    this.bounds = bounds;
    long end = bounds[bounds.length - 1];
    this.slotsPerSecond = (bounds.length - 1.0) / (end - bounds[0]);
    LongUnaryOperator next =
        moment ->
            Optional.ofNullable(zone.getRules().nextTransition(Instant.ofEpochSecond(moment)))
                .map(ZoneOffsetTransition::toEpochSecond)
                .orElse(end);
    this.changes =
        LongStream.concat(
                LongStream.iterate(bounds[0], moment -> moment < end, next), LongStream.of(end))
            .toArray();
  }

  /** Whether a grid over these moments stays within {@link #MAX_SLOTS}. */
  public static boolean fits(Span step, long first, long last) {
    return (last - first) / Spans.nominalSeconds(step) < MAX_SLOTS;
  }

  /** The whole local days, or whole longer steps, that hold the two moments and all between. */
  public static Grid covering(ZoneId zone, Span step, long first, long last) {
    if (!Spans.isStep(step) || last < first || !fits(step, first, last)) {
      throw new IllegalArgumentException("No grid of " + step + " from " + first + " to " + last);
    }
    LongStream.Builder starts = LongStream.builder();
    LocalDate date = firstDate(Spans.local(first, zone).toLocalDate(), step);
    long start = Spans.moment(date, LocalTime.MIDNIGHT, zone);
    while (start <= last) {
      LocalDate next = Spans.elapsed(step) ? date.plusDays(1) : Spans.shift(date, step, 1);
      long end = Spans.moment(next, LocalTime.MIDNIGHT, zone);
      divide(date, start, end, zone, step, starts);
      date = next;
      start = end;
    }
    return new Grid(zone, step, starts.add(start).build().toArray());
  }

  private static LocalDate firstDate(LocalDate date, Span step) {
    return switch (step.unit()) {
      case MINUTE, HOUR, DAY -> date;
      case WEEK -> date.with(DayOfWeek.MONDAY);
      case MONTH -> date.withDayOfMonth(1).minusMonths((date.getMonthValue() - 1) % step.count());
      case YEAR -> date.withDayOfYear(1);
    };
  }

  private static void divide(
      LocalDate date, long start, long end, ZoneId zone, Span step, LongStream.Builder starts) {
    long seconds = Spans.elapsed(step) ? Spans.nominalSeconds(step) : Spans.DAY_SECONDS;
    if (seconds <= HOUR_SECONDS) {
      for (long moment = start; moment < end; moment += seconds) {
        starts.add(moment);
      }
      return;
    }
    // Longer steps keep their place on the clock, so one of them absorbs a clock change.
    long previous = start - 1;
    for (long second = 0; second < Spans.DAY_SECONDS; second += seconds) {
      long moment = Spans.moment(date, LocalTime.ofSecondOfDay(second), zone);
      if (moment > previous && moment < end) {
        starts.add(moment);
        previous = moment;
      }
    }
  }

  public ZoneId zone() {
    return zone;
  }

  public Span step() {
    return step;
  }

  public int size() {
    return bounds.length - 1;
  }

  public boolean contains(int slot) {
    return slot >= 0 && slot < size();
  }

  /** Also defined for {@code size()}, as the end of the grid. */
  public long start(int slot) {
    return bounds[slot];
  }

  public long end(int slot) {
    return bounds[slot + 1];
  }

  /** The slot that holds a moment: -1 before the grid, {@code size()} after it. */
  public int slotAt(long moment) {
    // With even steps the slot is where it would be by proportion.
    int guess = (int) ((moment - bounds[0] + 0.5) * slotsPerSecond);
    if (contains(guess) && bounds[guess] <= moment && moment < bounds[guess + 1]) {
      return guess;
    }
    int found = Arrays.binarySearch(bounds, moment);
    return found >= 0 ? found : -found - 2;
  }

  /** The first slot that starts at or after a moment, or {@code size()}. */
  public int slotFrom(long moment) {
    int found = Arrays.binarySearch(bounds, moment);
    return Math.min(size(), found >= 0 ? found : -found - 1);
  }

  /** The first slot that starts on or after a local date, or {@code size()}. */
  public int slotFrom(LocalDate date) {
    return slotFrom(Spans.moment(date, LocalTime.MIDNIGHT, zone));
  }

  /** The slot that many spans later (earlier if negative), found by time and never by count. */
  public int shift(int slot, Span span, long times) {
    if (span.unit() == Span.Unit.DAY || span.unit() == Span.Unit.WEEK) {
      // Far from any clock change a day is 24 hours, which is far quicker to work out.
      long moved = start(slot) + times * Spans.nominalSeconds(span);
      int spell = steadySpell(start(slot));
      if (spell >= 0 && spell == steadySpell(moved)) {
        return slotAt(moved);
      }
    }
    return slotAt(Spans.shift(start(slot), zone, span, times));
  }

  /**
   * How many clock changes of the grid come before a moment; -1 within two days of one, or off the
   * grid.
   */
  private int steadySpell(long moment) {
    int before = -Arrays.binarySearch(changes, moment) - 1;
    boolean steady =
        before > 0
            && before < changes.length
            && moment - changes[before - 1] > MARGIN
            && changes[before] - moment > MARGIN;
    return steady ? before : -1;
  }

  public ZonedDateTime local(int slot) {
    return Spans.local(start(slot), zone);
  }

  public LocalDate date(int slot) {
    return local(slot).toLocalDate();
  }

  /** The start of a slot as every output writes it. */
  public String iso(int slot) {
    return Spans.iso(start(slot), zone);
  }
}
