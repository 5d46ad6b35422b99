package org.loadfc.runtime.data.layout;

import org.loadfc.runtime.data.text.DateParts;
import org.loadfc.runtime.data.text.StampText;
import org.loadfc.runtime.time.Spans;

/** The time of one row as it is written. Its reader fills it anew for each row. */
public final class Stamp {
  long day;
  int seconds;
  int offset;
  int period;
  int length;
  boolean interval;
  DateParts.Form form = DateParts.Form.DATE;

  /** The start of the date on the clock, in seconds since 1970-01-01 00:00. */
  public long midnight() {
    return day * Spans.DAY_SECONDS;
  }

  /** The time on the clock, in seconds since 1970-01-01 00:00. */
  public long clock() {
    return midnight() + Math.max(0, seconds);
  }

  public boolean hasTimeOfDay() {
    return seconds != StampText.ABSENT;
  }

  /** Whether it is written as 24:00. */
  public boolean closesDay() {
    return seconds == Spans.DAY_SECONDS;
  }

  public boolean hasOffset() {
    return offset != StampText.ABSENT;
  }

  /** Seconds ahead of UTC. */
  public int offset() {
    return offset;
  }

  /** The seconds of a numbered period; 0 if the time is not given so. */
  public int length() {
    return length;
  }

  /** Counted from 1. */
  public int period() {
    return period;
  }

  /** Whether it can only be a start: that of an interval, a month or a year. */
  public boolean isStart() {
    return interval || form != DateParts.Form.DATE;
  }
}
