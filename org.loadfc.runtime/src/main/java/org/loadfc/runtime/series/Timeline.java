package org.loadfc.runtime.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Schedule;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.DayCalendar;
import org.loadfc.runtime.time.Grid;
import org.loadfc.runtime.time.Spans;
import org.loadfc.runtime.time.Timetable;

/** The grid of a forecast with its calendar, its schedule, and the dates worked out once. */
public final class Timeline {
  private static final int UNSET = Integer.MIN_VALUE;

  private final Grid grid;
  private final DayCalendar calendar;
  private final Timetable timetable;
  private final @Nullable Day[] days;
  private final Map<Shift, IntUnaryOperator> shifts = new HashMap<>();

  private record Shift(Span span, int times) {}

  /** A local date and its slots, from {@code first} up to {@code end}. */
  public record Day(
      LocalDate date, int first, int end, String type, @Nullable String holiday, boolean weekend) {
    /** A weekend day or a holiday. */
    public boolean rest() {
      return weekend || holiday != null;
    }
  }

  public Timeline(Grid grid, DayCalendar calendar, Schedule schedule) {
    this.grid = grid;
    this.calendar = calendar;
    this.timetable = new Timetable(schedule, grid);
    this.days = new Day[grid.size()];
  }

  public Grid grid() {
    return grid;
  }

  public DayCalendar calendar() {
    return calendar;
  }

  public Timetable timetable() {
    return timetable;
  }

  public long stepSeconds() {
    return Spans.nominalSeconds(grid.step());
  }

  /** At least 1. */
  public int stepsInWeek() {
    return (int) Math.max(1, 7L * Spans.DAY_SECONDS / stepSeconds());
  }

  /** The day on which a slot starts. */
  public Day day(int slot) {
    Day day = days[slot];
    if (day == null) {
      LocalDate date = grid.date(slot);
      day =
          new Day(
              date,
              grid.slotFrom(date),
              grid.slotFrom(date.plusDays(1)),
              calendar.dayType(date),
              calendar.holiday(date).orElse(null),
              calendar.isWeekend(date));
      Arrays.fill(days, day.first(), day.end(), day);
    }
    return day;
  }

  /** The local time at which a slot starts. */
  public int secondOfDay(int slot) {
    Day day = day(slot);
    return isRegular(day)
        ? (int) (grid.start(slot) - grid.start(day.first()))
        : grid.local(slot).toLocalTime().toSecondOfDay();
  }

  /** Whether the day has 24 hours. */
  boolean isRegular(Day day) {
    return grid.start(day.end()) - grid.start(day.first()) == Spans.DAY_SECONDS;
  }

  /** Maps each slot to the one so many spans later. Slots off the grid stay off it. */
  IntUnaryOperator shift(Span span, int times) {
    return shifts.computeIfAbsent(new Shift(span, times), absent -> newShift(span, times));
  }

  private IntUnaryOperator newShift(Span span, int times) {
    int[] shifted = new int[grid.size()];
    Arrays.fill(shifted, UNSET);
    return slot -> {
      if (!grid.contains(slot)) {
        return slot;
      }
      if (shifted[slot] == UNSET) {
        shifted[slot] = grid.shift(slot, span, times);
      }
      return shifted[slot];
    };
  }

  /** The latest slot that has ended when a forecast is issued. */
  public int lastEnded(Issue issue) {
    return grid.slotAt(issue.run().time()) - 1;
  }

  /**
   * The run whose forecast of a slot an issue sees: its own from its horizon on, and before that
   * the latest that was issued on schedule. Null if the slot is earlier than all runs.
   */
  public Timetable.@Nullable Run runFor(int slot, Issue issue) {
    if (slot >= issue.run().first()) {
      return issue.run();
    }
    int index = timetable.firstFrom(slot + 1) - 1;
    if (index < 0) {
      return null;
    }
    Timetable.Run scheduled = timetable.run(index);
    return scheduled.time() <= issue.run().time() ? scheduled : issue.run();
  }

  /** Whether a model with these inputs can forecast a slot. */
  public boolean knowsInputs(List<Series> inputs, int slot, Issue issue) {
    Timetable.Run run = runFor(slot, issue);
    return run == null
        || inputs.stream().allMatch(input -> input.known(slot, issue.forecasting(slot, run)));
  }

  /** The NaN of a slot that is off the grid. */
  public double offGrid(int slot, Expr where, Issue issue) {
    return issue.miss(slot < 0 ? Gap.Cause.BEFORE_DATA : Gap.Cause.MISSING, where, slot);
  }
}
