package org.loadfc.runtime.series;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.loadfc.runtime.time.Grid;

/** Remembers each slot's value, or its gap, for the issue that last asked. */
public final class SlotCache {
  private static final long UNSET = Long.MIN_VALUE;

  private final long[] keys;
  private final double[] values;
  private final Gap[] gaps;

  public SlotCache(Grid grid) {
    keys = new long[grid.size()];
    Arrays.fill(keys, UNSET);
    values = new double[grid.size()];
    gaps = new Gap[grid.size()];
  }

  public double get(int slot, Issue issue, DoubleSupplier compute) {
    if (keys[slot] != issue.key()) {
      values[slot] = compute.getAsDouble();
      gaps[slot] = issue.gap();
      keys[slot] = issue.key();
    } else {
      issue.pin();
    }
    return Double.isNaN(values[slot]) ? issue.miss(gaps[slot]) : values[slot];
  }
}
