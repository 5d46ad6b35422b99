package org.loadfc.runtime.data;

import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the two passes through an hour apart, when the clock goes back, by the order of rows. */
final class RepeatedHours {
  private RepeatedHours() {}

  /** Moves the rows of each second pass, which all start out in the first, to their own time. */
  static void resolve(
      Map<ZoneOffsetTransition, List<Integer>> repeated, Readings readings, Findings findings) {
    boolean newestFirst = isNewestFirst(readings);
    Tally scattered = new Tally();
    for (Map.Entry<ZoneOffsetTransition, List<Integer>> hour : repeated.entrySet()) {
      List<Integer> rows = new ArrayList<>(hour.getValue());
      if (rows.get(rows.size() - 1) - rows.get(0) >= rows.size()) {
        scattered.add(readings.line(rows.get(0)));
      }
      if (newestFirst) {
        Collections.reverse(rows);
      }
      resolve(rows, -hour.getKey().getDuration().toSeconds(), readings);
    }
    if (scattered.count() > 0) {
      findings.warn(
          scattered,
          "repeated hour",
          "whose rows are not together",
          "the two passes may be swapped, so write the times with their offsets");
    }
  }

  private static void resolve(List<Integer> rows, long seconds, Readings readings) {
    Map<Long, Integer> total = new HashMap<>();
    for (int row : rows) {
      total.merge(readings.time(row), 1, Integer::sum);
    }
    Map<Long, Integer> seen = new HashMap<>();
    long previous = Long.MIN_VALUE;
    boolean wentBack = false;

    boolean together = Math.abs(rows.get(rows.size() - 1) - rows.get(0)) < rows.size();
    for (int row : rows) {
      long time = readings.time(row);
      wentBack |= time < previous;
      int pass = seen.merge(time, 1, Integer::sum);
      int times = total.getOrDefault(time, 1);
      // Rows that are doubled in place come pass by pass; overlapping exports take turns.
      boolean second = together ? 2 * pass > times + times % 2 : pass % 2 == 0;
      if (times == 1 ? wentBack : second) {
        readings.setTime(row, time + seconds);
      }
      previous = time;
    }
  }

  static boolean isNewestFirst(Readings readings) {
    int trend = 0;
    for (int row = 1; row < readings.size(); row++) {
      trend += Long.signum(readings.time(row) - readings.time(row - 1));
    }
    return trend < 0;
  }
}
