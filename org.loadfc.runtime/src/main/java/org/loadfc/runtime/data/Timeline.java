package org.loadfc.runtime.data;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.layout.Stamp;
import org.loadfc.runtime.data.layout.Stamps;
import org.loadfc.runtime.data.layout.Understanding;
import org.loadfc.runtime.time.Spans;

/** Gathers the rows of one series with their times as written, and then makes moments of those. */
final class Timeline {
  private final ZoneId zone;
  private final ZoneClock clock;
  private final Readings rows;
  private final LocalTimes local;
  private final NumberedDays numbered;
  private final StampSide side = new StampSide();
  private final Tally foreign = new Tally();
  private final Tally withOffset = new Tally();
  private final Tally withoutOffset = new Tally();
  private final List<OffsetDateTime> offsets = new ArrayList<>();
  private int foreignOffset;
  private boolean onlyUtc = true;
  private long lastMoment;
  private int lastOffset;

  /** Times without an offset are in the written zone; the other is that of the calendar. */
  Timeline(ZoneId zone, ZoneId written, int columns, Settings settings, Findings findings) {
    this.zone = zone;
    this.clock = new ZoneClock(zone);
    this.rows = new Readings(columns);
    this.local = new LocalTimes(rows, written, settings, findings);
    this.numbered = new NumberedDays(rows, local);
  }

  int size() {
    return rows.size();
  }

  StampSide side() {
    return side;
  }

  void add(Stamp stamp, long line, double[] values) {
    if (stamp.length() > 0 && !stamp.hasOffset()) {
      addPeriod(stamp.midnight(), stamp.period(), stamp.length(), line, values);
      return;
    }
    long written = stamp.clock() + (stamp.period() - 1L) * stamp.length();
    side.see(stamp, written);
    if (stamp.hasOffset()) {
      rows.add(instant(written, stamp.offset(), line), line, values);
    } else {
      withoutOffset.add(line);
      local.mark(rows.size());
      rows.add(written, line, values);
    }
  }

  /** The period with that number, counted from 1, of the day that starts then on the clock. */
  void addPeriod(long midnight, int number, int length, long line, double[] values) {
    side.seePeriod();
    rows.add(midnight, line, values);
    numbered.place(rows.size() - 1, number, length);
  }

  void addYear(int year, long line, double[] values) {
    side.seePeriod();
    local.mark(rows.size());
    rows.add(LocalDate.of(year, 1, 1).toEpochDay() * Spans.DAY_SECONDS, line, values);
  }

  private long instant(long written, int offset, long line) {
    long moment = written - offset;
    if (withOffset.count() == 0 || offset != lastOffset) {
      rememberLast();
      offsets.add(Instant.ofEpochSecond(moment).atOffset(ZoneOffset.ofTotalSeconds(offset)));
    }
    lastMoment = moment;
    lastOffset = offset;
    withOffset.add(line);
    onlyUtc &= offset == 0;
    if (offset != clock.offset(moment)) {
      foreignOffset = foreignOffset == 0 ? offset : foreignOffset;
      foreign.add(line);
    }
    return moment;
  }

  private void rememberLast() {
    if (withOffset.count() > 0) {
      offsets.add(
          Instant.ofEpochSecond(lastMoment).atOffset(ZoneOffset.ofTotalSeconds(lastOffset)));
    }
  }

  /** The first and the last time of each run of one offset. */
  List<OffsetDateTime> offsets() {
    return offsets;
  }

  /** The rows in the order of the file, each with the moment at which its interval starts. */
  Readings finish(Understanding understanding, Findings findings) {
    rememberLast();
    numbered.finish();
    if (side.decide(rows, local, zone, understanding, findings) == Stamps.END) {
      local.resolveEnds(
          new Lengths(rows, understanding.settings().data().step()), side.hasTimesOfDay(), zone);
    } else {
      local.resolveStarts();
    }
    if (!onlyUtc) {
      findings.warn(
          foreign,
          "row",
          "with an offset, such as %s, that the zone %s does not have then"
              .formatted(ZoneOffset.ofTotalSeconds(foreignOffset), zone),
          "days and hours follow that zone, so set the zone of the place where the load is");
    }
    if (withOffset.count() > 0) {
      findings.warn(
          withoutOffset,
          "time",
          "without an offset among times that have one",
          "read as local time in " + local.zone());
    }
    return rows;
  }
}
