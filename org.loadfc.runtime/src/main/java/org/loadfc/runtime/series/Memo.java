package org.loadfc.runtime.series;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.time.Grid;

/** A series that computes each value once for an issue, and once for all when it is settled. */
final class Memo implements Series {
  private final Series x;
  private final Grid grid;
  private final Settled settled;
  private final IntUnaryOperator representative;
  private @Nullable SlotCache cache;

  Memo(Series x, Grid grid, Settled settled) {
    this(x, grid, settled, IntUnaryOperator.identity());
  }

  /** Slots with the same representative share a value, as those of one day do for a daily mean. */
  Memo(Series x, Grid grid, Settled settled, IntUnaryOperator representative) {
    this.settled = settled;
    this.x = x;
    this.grid = grid;
    this.representative = representative;
  }

  @Override
  public double at(int slot, Issue issue) {
    if (!grid.contains(slot)) {
      return x.at(slot, issue);
    }
    int place = representative.applyAsInt(slot);
    double value = settled.get(place, issue);
    return Double.isNaN(value) ? compute(slot, place, issue) : value;
  }

  private double compute(int slot, int place, Issue issue) {
    if (cache == null) {
      cache = new SlotCache(grid);
    }
    long outer = issue.openBasis();
    double value = cache.get(place, issue, () -> x.at(slot, issue));
    settled.offer(place, value, issue.closeBasis(outer), issue);
    return value;
  }

  @Override
  public boolean known(int slot, Issue issue) {
    return x.known(slot, issue);
  }

  @Override
  public long history() {
    return x.history();
  }
}
