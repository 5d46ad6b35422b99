package org.loadfc.runtime.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.DayCalendar;
import org.loadfc.runtime.time.Grid;
import org.loadfc.runtime.time.Spans;

/** The mean at one time of day over the latest earlier days of a kind that have a known value. */
final class Profile implements Series {
  /** Which days count as alike. */
  enum Like {
    DAYTYPE,
    WEEKDAY,
    REST_DAY,
    ANY
  }

  private static final Span DAY = new Span(1, Span.Unit.DAY);

  /** The search gives up after this many days, plus a week for each day that is averaged. */
  private static final int SLACK_DAYS = 60;

  private final Expr expr;
  private final Series x;
  private final Timeline timeline;
  private final int days;
  private final Like like;
  private final boolean median;
  private final DayOfWeek restDay;

  Profile(Arguments call, Series x, Timeline timeline) {
    this.expr = call.call();
    this.x = x;
    this.timeline = timeline;
    this.days = call.whole("days");
    this.like = call.choice("like", Like.class);
    this.median = call.word("average").equals("median");
    this.restDay = lastOfWeekend(timeline.calendar());
  }

  @Override
  public double at(int slot, Issue issue) {
    Grid grid = timeline.grid();
    if (!grid.contains(slot)) {
      return timeline.offGrid(slot, expr, issue);
    }
    Timeline.Day wanted = timeline.day(slot);
    double[] values = new double[days];
    int found = 0;
    int searched = 0;
    for (int end = wanted.first(), back = 1; searched < SLACK_DAYS + 7 * days; back++) {
      if (end == 0) {
        return issue.miss(Gap.Cause.BEFORE_DATA, expr, slot);
      }
      Timeline.Day day = timeline.day(end - 1);
      end = day.first();
      searched += issue.knows(grid.start(end)) ? 1 : 0;
      double value =
          alike(wanted, day) ? x.at(sameTime(slot, wanted, day, back), issue) : Double.NaN;
      if (!Double.isNaN(value)) {
        values[found++] = value;
        if (found == days) {
          return median ? new Median().evaluate(values) : Arrays.stream(values).sum() / days;
        }
      }
    }
    return issue.miss(Gap.Cause.MISSING, expr, slot);
  }

  private int sameTime(int slot, Timeline.Day from, Timeline.Day to, int back) {
    return timeline.isRegular(from) && timeline.isRegular(to)
        ? to.first() + slot - from.first()
        : timeline.grid().shift(slot, DAY, -back);
  }

  // The last holiday may be months ago, so a holiday takes after the weekend's last day instead.
  private boolean alike(Timeline.Day wanted, Timeline.Day day) {
    return switch (like) {
      case ANY -> true;
      case REST_DAY -> day.holiday() == null && day.date().getDayOfWeek() == restDay;
      case WEEKDAY -> day.date().getDayOfWeek() == wanted.date().getDayOfWeek();
      case DAYTYPE ->
          day.type()
              .equals(
                  wanted.holiday() == null
                      ? wanted.type()
                      : timeline.calendar().ordinaryDayType(restDay));
    };
  }

  private static DayOfWeek lastOfWeekend(DayCalendar calendar) {
    LocalDate day = LocalDate.EPOCH;
    for (int tried = 0; tried < 7; tried++, day = day.plusDays(1)) {
      if (calendar.isWeekend(day) && !calendar.isWeekend(day.plusDays(1))) {
        break;
      }
    }
    return day.getDayOfWeek();
  }

  @Override
  public boolean known(int slot, Issue issue) {
    return true;
  }

  @Override
  public long history() {
    return x.history() + (long) days * (like == Like.ANY ? 1 : 7) * Spans.DAY_SECONDS;
  }
}
