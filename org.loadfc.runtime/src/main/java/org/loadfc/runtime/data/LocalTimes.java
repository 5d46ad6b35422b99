package org.loadfc.runtime.data;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.time.Spans;

/** Turns the times on a clock into moments, also where the clock skips or repeats them. */
final class LocalTimes {
  private static final int DAY = Spans.DAY_SECONDS;

  private final Readings rows;
  private final ZoneId zone;
  private final ZoneClock clock;
  private final Settings settings;
  private final Findings findings;
  private final BitSet local = new BitSet();
  private final BitSet dropped = new BitSet();
  private final Tally zeros = new Tally();
  private final Tally fillings = new Tally();
  private final boolean named;
  private final Map<ZoneOffsetTransition, List<Integer>> repeated = new TreeMap<>();

  LocalTimes(Readings rows, ZoneId zone, Settings settings, Findings findings) {
    this.rows = rows;
    this.zone = zone;
    this.clock = new ZoneClock(zone);
    this.settings = settings;
    this.findings = findings;
    this.named = settings.declared(Setting.CLOCK).isPresent();
  }

  ZoneId zone() {
    return zone;
  }

  ZoneClock clock() {
    return clock;
  }

  /** Says that a row's time is one on the clock. */
  void mark(int row) {
    local.set(row);
  }

  boolean isLocal(int row) {
    return local.get(row);
  }

  boolean hasNumbers(int row) {
    return IntStream.range(0, settings.data().columns().size())
        .anyMatch(column -> !Double.isNaN(rows.value(column, row)));
  }

  /** Whether the row has more than the blanks or zeros that stand in for an hour that is not. */
  boolean hasValues(int row) {
    return IntStream.range(0, settings.data().columns().size())
        .anyMatch(column -> Math.abs(rows.value(column, row)) > 0);
  }

  /** Leaves out a row whose time does not exist, unless values would be lost. */
  void drop(int row, Supplier<String> cause) {
    if (hasValues(row)) {
      throw findings.refusal(rows.line(row), cause.get());
    } else if (rows.columns() > 0 && rows.value(0, row) == 0) {
      zeros.add(rows.line(row));
    }
    local.clear(row);
    dropped.set(row);
  }

  String zoneRemedy() {
    return "set the zone that the file is written in, as in " + settings.spellZone();
  }

  /** Where the clock has been named, values in an hour that does not exist are only a filling. */
  void dropSkipped(int row, long time) {
    if (named && hasValues(row)) {
      fillings.add(rows.line(row));
      local.clear(row);
      dropped.set(row);
      return;
    }
    drop(
        row,
        () ->
            "%s does not exist in %s, where the clock skips it; say %s if the file ignores daylight saving, or %s if it only fills in that hour, or set the zone that it is written in"
                .formatted(
                    LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC),
                    zone,
                    settings.spell(
                        Setting.CLOCK,
                        zone.getRules()
                            .getStandardOffset(Instant.ofEpochSecond(time))
                            .getId()
                            .replace("Z", "UTC")),
                    settings.spell(Setting.CLOCK, zone.getId())));
  }

  void resolveStarts() {
    boolean dates = local.stream().allMatch(row -> rows.time(row) % DAY == 0);
    for (int row = local.nextSetBit(0); row >= 0; row = local.nextSetBit(row + 1)) {
      resolve(row, rows.time(row), dates);
    }
    finish();
  }

  private void resolve(int row, long time, boolean dates) {
    ZoneOffsetTransition change = clock.change(time);
    long moment =
        change == null ? clock.moment(time) : time - change.getOffsetBefore().getTotalSeconds();
    if (change != null && change.isOverlap()) {
      repeated.computeIfAbsent(change, key -> new ArrayList<>()).add(row);
    } else if (change != null && !(dates && clock.clock(moment) - time < DAY)) {
      // In a file of dates, a day whose midnight is skipped starts when the clock resumes.
      dropSkipped(row, time);
    }
    rows.setTime(row, moment);
  }

  /**
   * Of times that mark ends. An interval that ends as the clock changes may be written with the
   * clock before the change or with the one after it. A date alone names the last day.
   */
  void resolveEnds(Lengths lengths, boolean timed, ZoneId calendar) {
    Map<Long, Integer> written = nearChanges();
    Map<Integer, Long> resolvedAsEnds = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      long end = rows.time(row);
      long length = lengths.before(end);
      if (!local.get(row)) {
        rows.setTime(row, Lengths.start(end, length, calendar));
      } else if (length >= DAY || !timed) {
        resolve(
            row,
            Lengths.start(end + (timed ? 0 : DAY), Math.max(DAY, length), ZoneOffset.UTC),
            true);
      } else if (usesNewClock(row, end, length, written)) {
        resolve(row, end, false);
        resolvedAsEnds.put(row, length);
      } else {
        resolve(row, end - length, false);
      }
    }
    settleRepeated();
    resolvedAsEnds.forEach((row, length) -> rows.setTime(row, rows.time(row) - length));
    finish();
  }

  private boolean usesNewClock(int row, long end, long length, Map<Long, Integer> written) {
    ZoneOffsetTransition change = clock.change(end);
    change = change == null ? clock.change(end - length) : change;
    if (change == null) {
      return false;
    }
    int before = written.getOrDefault(change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC), 0);
    int after = written.getOrDefault(change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC), 0);
    return after > before && (change.isOverlap() || before == 0 || !hasValues(row));
  }

  /** How many rows with values have each time that is at a change of the clock, or within it. */
  Map<Long, Integer> nearChanges() {
    Map<Long, Integer> counts = new HashMap<>();
    if (!zone.getRules().isFixedOffset()) {
      for (int row = local.nextSetBit(0); row >= 0; row = local.nextSetBit(row + 1)) {
        long time = rows.time(row);
        clock.offset(time);
        if ((clock.change(time) != null || clock.change(time - 1) != null) && hasValues(row)) {
          counts.merge(time, 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  private void settleRepeated() {
    if (!repeated.isEmpty()) {
      RepeatedHours.resolve(repeated, rows, findings);
      repeated.clear();
    }
  }

  private void finish() {
    settleRepeated();
    rows.remove(dropped);
    findings.warn(fillings, "row", "with values at a time that the clock skips", "left out");
    findings.note(zeros, "zero", "at a time that the day does not have", "left out");
  }
}
