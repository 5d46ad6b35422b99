package org.loadfc.runtime.data;

import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.time.Spans;

/** Midnights that close a day and carry its date, written as 00:00 or as 23:59. */
final class Midnights {
  private static final int DAY = Spans.DAY_SECONDS;
  private static final int FIVE_MINUTES = 300;

  private Midnights() {}

  /** Moves them to the next date, and tells whether the file has its midnights so. */
  static boolean mend(Readings rows, LocalTimes local, long step, Findings findings) {
    int forward = RepeatedHours.isNewestFirst(rows) ? -1 : 1;
    List<Integer> closing = new ArrayList<>();
    int midnights = 0;
    for (int row = 0; row < rows.size(); row++) {
      int seconds = Math.floorMod(rows.time(row), DAY);
      boolean nearly = seconds >= DAY - 60 && step >= FIVE_MINUTES;
      if ((seconds == 0 || nearly) && local.isLocal(row)) {
        midnights++;
        if (closes(rows, row, forward, step)) {
          closing.add(row);
        }
      }
    }
    if (2 * closing.size() <= midnights) {
      return false;
    }
    Tally moved = new Tally();
    for (int row : closing) {
      rows.setTime(row, endOfDay(rows.time(row)));
      moved.add(rows.line(row));
    }
    findings.note(moved, "midnight", "with the date of the day that ends", "read as 24:00");
    return true;
  }

  private static boolean closes(Readings rows, int row, int forward, long step) {
    int before = row - forward;
    int after = row + forward;
    long end = endOfDay(rows.time(row));
    if (before < 0 || before >= rows.size()) {
      return false;
    }
    long lead = end - rows.time(before);
    return lead > 0
        && lead <= Math.max(step, 3 * 3600)
        && lead % Math.min(step, FIVE_MINUTES) == 0
        && (after < 0 || after >= rows.size() || rows.time(after) > end);
  }

  private static long endOfDay(long time) {
    return time - Math.floorMod(time, DAY) + DAY;
  }
}
