package org.loadfc.runtime.data;

import java.time.ZoneId;
import java.util.Arrays;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Spans;

/** How long the interval is that ends at a time, in a file whose step may change along the way. */
final class Lengths {
  private final long[] ends;
  private final Cadence cadence;

  Lengths(Readings rows, Span step) {
    long[] sorted = new long[rows.size()];
    Arrays.setAll(sorted, rows::time);
    Arrays.sort(sorted);
    Readings distinct = new Readings(0, sorted.length);
    double[] none = {};
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        distinct.add(sorted[i], 0, none);
      }
    }
    Arrays.setAll(sorted, i -> distinct.time(Math.min(i, distinct.size() - 1)));
    this.ends = sorted;
    this.cadence = Cadence.ofFile(distinct, step);
  }

  long before(long end) {
    return cadence.step(Math.max(0, Arrays.binarySearch(ends, 0, cadence.size(), end) - 1));
  }

  /** The start of an interval of days or months, which follow the clock of a zone. */
  static long start(long end, long length, ZoneId zone) {
    if (length % Cadence.MONTH_SECONDS == 0) {
      return Spans.shift(
          end, zone, new Span((int) (length / Cadence.MONTH_SECONDS), Span.Unit.MONTH), -1);
    }
    return length % Spans.DAY_SECONDS == 0
        ? Spans.shift(end, zone, new Span((int) (length / Spans.DAY_SECONDS), Span.Unit.DAY), -1)
        : end - length;
  }
}
