package org.loadfc.runtime.series;

import java.util.Arrays;
import org.loadfc.runtime.time.Grid;

/**
 * The values of an expression that more knowledge will not change, each with the moment from which
 * it holds. Every issue since then, in any pass over the data, can take them as they are.
 */
final class Settled {
  private final Grid grid;
  private long[] since = new long[0];
  private double[] values = new double[0];

  Settled(Grid grid) {
    this.grid = grid;
  }

  /** NaN if the issue must work the value out. */
  double get(int slot, Issue issue) {
    return slot < since.length && issue.mayRelyOn(since[slot]) ? values[slot] : Double.NaN;
  }

  /** Keeps a value, if it rests only on moments that the issue knows. */
  void offer(int slot, double value, long moment, Issue issue) {
    if (Double.isNaN(value) || !issue.mayRelyOn(moment)) {
      return;
    }
    if (since.length == 0) {
      since = new long[grid.size()];
      Arrays.fill(since, Issue.NEVER);
      values = new double[grid.size()];
    }
    since[slot] = moment;
    values[slot] = value;
  }
}
