package org.loadfc.runtime.series;

import java.util.function.IntUnaryOperator;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Grid;
import org.loadfc.runtime.time.Spans;

/** An aggregate over the local day, or over a stretch that ends with the slot. */
final class Window implements Series {
  /** How the values in a window become one. */
  enum Aggregate {
    MEAN,
    MIN,
    MAX,
    SUM
  }

  /** Beyond this many half-lives less than 0.4% of the weight is left. */
  private static final int HALF_LIVES = 8;

  private record Extent(IntUnaryOperator first, IntUnaryOperator end, long seconds) {}

  private final Arguments call;
  private final Series x;
  private final Timeline timeline;
  private final Aggregate aggregate;
  private final Extent extent;
  private final double decay;
  private final double coverage;

  private Window(
      Arguments call,
      Series x,
      Timeline timeline,
      Aggregate aggregate,
      Extent extent,
      double decay) {
    this.call = call;
    this.x = x;
    this.timeline = timeline;
    this.aggregate = aggregate;
    this.extent = extent;
    this.decay = decay;
    this.coverage = aggregate == Aggregate.SUM ? 1 : call.share("coverage");
  }

  static Series daily(
      Arguments call, Series x, Timeline timeline, Aggregate aggregate, Settled settled) {
    Extent day =
        new Extent(slot -> timeline.day(slot).first(), slot -> timeline.day(slot).end(), 0);
    return new Memo(
        new Window(call, x, timeline, aggregate, day, 1), timeline.grid(), settled, day.first());
  }

  static Series rolling(
      Arguments call, Series x, Timeline timeline, Aggregate aggregate, Settled settled) {
    Span length = call.span("window");
    Grid grid = timeline.grid();
    IntUnaryOperator first =
        slot -> Math.min(slot, grid.slotAt(Spans.shift(grid.end(slot), grid.zone(), length, -1)));
    Extent extent = new Extent(first, slot -> slot + 1, Spans.nominalSeconds(length));
    return new Memo(new Window(call, x, timeline, aggregate, extent, 1), grid, settled);
  }

  static Series smooth(Arguments call, Series x, Timeline timeline, Settled settled) {
    double halfLife =
        (double) Spans.nominalSeconds(call.span("half_life")) / timeline.stepSeconds();
    int slots = (int) Math.min(Grid.MAX_SLOTS, Math.ceil(HALF_LIVES * halfLife));
    Extent extent =
        new Extent(slot -> slot + 1 - slots, slot -> slot + 1, slots * timeline.stepSeconds());
    return new Memo(
        new Window(call, x, timeline, Aggregate.MEAN, extent, StrictMath.pow(0.5, 1 / halfLife)),
        timeline.grid(),
        settled);
  }

  @Override
  public double at(int slot, Issue issue) {
    if (!timeline.grid().contains(slot)) {
      return timeline.offGrid(slot, call.call(), issue);
    }
    int first = extent.first().applyAsInt(slot);
    int end = extent.end().applyAsInt(slot);
    if (first < 0) {
      return issue.miss(Gap.Cause.BEFORE_DATA, call.call(), slot);
    }
    int mayMiss = (int) ((1 - coverage) * (end - first) + 1e-9);
    double result = Double.NaN;
    double weights = 0;
    double weight = 1;
    for (int at = end - 1; at >= first; at--, weight *= decay) {
      double value = x.at(at, issue);
      if (!Double.isNaN(value)) {
        result = weights == 0 ? weight * value : combine(result, weight * value);
        weights += weight;
      } else if (--mayMiss < 0) {
        return Double.NaN;
      }
    }
    return aggregate == Aggregate.MEAN ? result / weights : result;
  }

  private double combine(double sofar, double value) {
    return switch (aggregate) {
      case MEAN, SUM -> sofar + value;
      case MIN -> Math.min(sofar, value);
      case MAX -> Math.max(sofar, value);
    };
  }

  // Later values are never known sooner, so the last one decides.
  @Override
  public boolean known(int slot, Issue issue) {
    return x.known(
        timeline.grid().contains(slot) ? extent.end().applyAsInt(slot) - 1 : slot, issue);
  }

  @Override
  public long history() {
    return x.history() + extent.seconds();
  }
}
