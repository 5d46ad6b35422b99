package org.loadfc.runtime.data;

import java.time.ZoneId;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Grid;
import org.loadfc.runtime.time.Spans;

/** Checks that the rows of a file suit the declared step, and lays the grid over them. */
final class GridFit {
  private static final long STRAY_SECONDS = 300L * Spans.DAY_SECONDS;
  private static final int STRAY_STEPS = 100;
  private static final int ROWS_PER_STRAY = 100;

  private final Cadence rows;
  private final ZoneId zone;
  private final Span step;
  private final Findings findings;

  GridFit(Cadence rows, ZoneId zone, Span step, Findings findings) {
    this.rows = rows;
    this.zone = zone;
    this.step = step;
    this.findings = findings;
  }

  Grid grid() {
    long first = rows.time(0);
    long last = rows.time(rows.size() - 1);
    checkSpan(first, last, Grid.fits(step, first, last));
    long seconds = Spans.nominalSeconds(step);
    if (rows.usual() > seconds) {
      String own = Cadence.describe(rows.usual());
      throw findings.refusal(
          0,
          "the file has a row every %s, which is coarser than the step of %s; set the step to %s or longer, or use finer data"
              .formatted(own, step, own));
    }
    Grid grid = Grid.covering(zone, step, first, last);
    warnOffGrid(grid);
    return grid;
  }

  /** Whether rows of this length fill the slots without reaching across their ends. */
  static boolean divides(long rowSeconds, Span step) {
    boolean withinDays = !Spans.elapsed(step) && Spans.DAY_SECONDS % rowSeconds == 0;
    return withinDays || Spans.nominalSeconds(step) % rowSeconds == 0;
  }

  /** Refuses a mistyped year, where no grid is to be laid. */
  void checkStrays() {
    checkSpan(rows.time(0), rows.time(rows.size() - 1), true);
  }

  private void checkSpan(long first, long last, boolean fits) {
    int after = 0;
    long gap = 0;
    for (int i = 1; i < rows.size(); i++) {
      long seconds = rows.time(i) - rows.time(i - 1);
      if (seconds > gap) {
        gap = seconds;
        after = i;
      }
    }

    int fewer = Math.min(after, rows.size() - after);
    boolean far = gap > STRAY_SECONDS && gap > STRAY_STEPS * Spans.nominalSeconds(step);
    boolean few = fewer <= Math.max(1, rows.size() / ROWS_PER_STRAY);
    if (2 * gap > last - first && (!fits || (far && few))) {
      int stray = 2 * after < rows.size() ? after - 1 : after;
      throw findings.refusal(
          rows.line(stray),
          "%s is far from the other rows, of which the nearest is at %s; correct its year, or remove the row"
              .formatted(iso(stray), iso(stray == after ? after - 1 : after)));
    }
    if (!fits) {
      throw findings.refusal(
          rows.line(rows.size() - 1),
          "the rows from %s to %s span more than %s of %s; use a longer step, or fewer years"
              .formatted(
                  iso(0), iso(rows.size() - 1), Wording.count(Grid.MAX_SLOTS, "step"), step));
    }
  }

  private void warnOffGrid(Grid grid) {
    ZoneClock clock = new ZoneClock(zone);
    long seconds = Spans.nominalSeconds(step);
    Tally off = new Tally();
    int example = 0;
    int slot = 0;
    for (int i = 0; i < rows.size(); i++) {
      long time = rows.time(i);
      while (time >= grid.end(slot)) {
        slot++;
      }
      if (time != grid.start(slot)
          && !isInPlace(time, time - grid.start(slot), Math.min(rows.step(i), seconds), clock)) {
        example = off.count() == 0 ? i : example;
        off.add(rows.line(i));
      }
    }
    if (off.count() > 0) {
      findings.warn(
          off,
          "row",
          "off the grid of %s, such as %s".formatted(step, iso(example)),
          "each counts for the interval that holds its time, so check the zone and the step");
    }
  }

  private boolean isInPlace(long time, long intoSlot, long own, ZoneClock clock) {
    if (!divides(own, step)) {
      return false;
    }
    if (own < Spans.DAY_SECONDS) {
      return intoSlot % own == 0 || clock.clock(time) % own == 0;
    }
    boolean startsDay =
        Math.floorDiv(clock.clock(time), Spans.DAY_SECONDS)
            > Math.floorDiv(clock.clock(time - 1), Spans.DAY_SECONDS);
    return startsDay && own < Spans.nominalSeconds(step);
  }

  private String iso(int i) {
    return Spans.iso(rows.time(i), zone);
  }
}
