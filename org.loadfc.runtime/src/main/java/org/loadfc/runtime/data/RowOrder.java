package org.loadfc.runtime.data;

import java.nio.DoubleBuffer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.spec.DataSpec;

/** Sorts rows by time, and leaves one row for each time. */
final class RowOrder {
  private static final int INDEX_BITS = 24;

  private final Readings rows;
  private final DataSpec data;
  private final Findings findings;
  private final Tally identical = new Tally();
  private final Tally differing = new Tally();

  private long clashLine;
  private long clashingLine;

  /** May refuse rows that have the time of another and other values, as these two lines do. */
  interface Guard {
    void check(long clashes, int rows, long line, long other);
  }

  private RowOrder(Readings rows, DataSpec data, Findings findings) {
    this.rows = rows;
    this.data = data;
    this.findings = findings;
  }

  static Readings tidy(
      Readings rows, Settings settings, ZoneId zone, Guard several, Findings findings) {
    Tally unsorted = new Tally();
    boolean ascending = true;
    for (int row = 1; row < rows.size(); row++) {
      long gain = rows.time(row) - rows.time(row - 1);
      ascending &= gain > 0;
      if (gain < 0) {
        unsorted.add(rows.line(row));
      }
    }
    if (ascending) {
      return rows;
    }
    RowOrder order = new RowOrder(rows, settings.data(), findings);
    Readings merged = order.merged();
    if (order.differing.count() > 0 && settings.data().duplicates() == DataSpec.Duplicates.MEAN) {
      several.check(order.differing.count(), rows.size(), order.clashLine, order.clashingLine);
    }
    findings.note(unsorted, "row", "earlier than the row above", "sorted by time");
    order.report(settings, zone);
    return merged;
  }

  private void report(Settings settings, ZoneId zone) {
    findings.note(identical, "duplicate row", "with the same values", "dropped");
    boolean unzoned =
        zone.normalized().equals(ZoneOffset.UTC) && differing.count() * 200 < rows.size();
    findings.warn(
        differing,
        "duplicate row",
        "with the time of an earlier row but other values",
        "the "
            + Setting.word(data.duplicates())
            + " is used; "
            + (unzoned
                ? "if the clock goes back there, name the zone, as in " + settings.spellZone()
                : "correct the file, or choose another policy for duplicates"));
  }

  // A time of the years 0 to 9999 takes 39 bits, which leaves 24 for the row: a stable sort.
  static int[] order(Readings rows) {
    long[] keys = new long[rows.size()];
    Arrays.setAll(keys, row -> (rows.time(row) << INDEX_BITS) | row);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1))).toArray();
  }

  private Readings merged() {
    int[] order = order(rows);
    Readings merged = new Readings(rows.columns(), rows.size());
    int from = 0;
    while (from < order.length) {
      int first = order[from];
      int to = from + 1;
      while (to < order.length && rows.time(order[to]) == rows.time(first)) {
        to++;
      }
      double[] cells =
          to == from + 1 ? rows.cells(first) : merge(Arrays.copyOfRange(order, from, to));
      merged.add(rows.time(first), rows.line(first), cells);
      from = to;
    }
    return merged;
  }

  private double[] merge(int[] group) {
    double[] merged = rows.cells(group[0]);
    int[] counts = new int[merged.length];
    Arrays.setAll(counts, column -> Double.isNaN(merged[column]) ? 0 : 1);
    Set<DoubleBuffer> seen = new HashSet<>(Set.of(DoubleBuffer.wrap(rows.cells(group[0]))));
    for (int i = 1; i < group.length; i++) {
      double[] cells = rows.cells(group[i]);
      boolean repeat = !seen.add(DoubleBuffer.wrap(cells));
      boolean differs = !repeat && conflict(merged, cells);
      if (differs && data.duplicates() == DataSpec.Duplicates.REFUSE) {
        throw findings.refusal(
            rows.line(group[i]),
            "this row has the time of %s but other values; remove one, or set duplicates to mean, first or last"
                .formatted(findings.where(rows.line(group[0]))));
      }
      if (differs && differing.count() == 0) {
        clashLine = rows.line(group[0]);
        clashingLine = rows.line(group[i]);
      }
      (differs ? differing : identical).add(rows.line(group[i]));
      if (!repeat || data.duplicates() == DataSpec.Duplicates.LAST) {
        absorb(merged, counts, cells);
      }
    }
    return merged;
  }

  // An empty cell contradicts nothing: a row of weather alone may be followed by one with load.
  private static boolean conflict(double[] a, double[] b) {
    for (int column = 0; column < a.length; column++) {
      if (Math.abs(a[column] - b[column]) > 0) {
        return true;
      }
    }
    return false;
  }

  private void absorb(double[] merged, int[] counts, double[] cells) {
    for (int column = 0; column < merged.length; column++) {
      if (Double.isNaN(cells[column])) {
        continue;
      }
      counts[column]++;
      // The columns after the declared ones hold the numbers of holidays, which have no mean.
      boolean numeric = column < data.columns().size();
      if (counts[column] == 1 || data.duplicates() == DataSpec.Duplicates.LAST) {
        merged[column] = cells[column];
      } else if (numeric && data.duplicates() == DataSpec.Duplicates.MEAN) {
        merged[column] += (cells[column] - merged[column]) / counts[column];
      }
    }
  }
}
