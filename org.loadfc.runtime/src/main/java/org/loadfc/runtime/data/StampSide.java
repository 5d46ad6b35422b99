package org.loadfc.runtime.data;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.layout.Stamp;
import org.loadfc.runtime.data.layout.Stamps;
import org.loadfc.runtime.data.layout.Understanding;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.time.Spans;

/** Decides whether the times of a file mark the starts or the ends of their intervals. */
final class StampSide {
  private static final int DAY = Spans.DAY_SECONDS;
  private static final int ROWS_FOR_STEP = 500;

  private final Map<Stamps, Stamps.Clue> named = new EnumMap<>(Stamps.class);
  private boolean starts;
  private boolean plain;
  private boolean timed;
  private boolean closesDay;
  private long first = Long.MAX_VALUE;
  private OptionalInt firstOffset = OptionalInt.empty();
  private long last = Long.MIN_VALUE;

  void see(Stamp stamp, long written) {
    boolean start = stamp.isStart() || stamp.length() > 0;
    starts |= start;
    plain |= !start;
    timed |= stamp.hasTimeOfDay();
    closesDay |= stamp.closesDay();
    if (written < first) {
      first = written;
      firstOffset = stamp.hasOffset() ? OptionalInt.of(stamp.offset()) : OptionalInt.empty();
    }
    last = Math.max(last, written);
  }

  /** A numbered period is placed by its start. */
  void seePeriod() {
    starts = true;
  }

  void see(Stamps.Clue header) {
    named.putIfAbsent(header.stamps(), header);
  }

  boolean hasTimesOfDay() {
    return timed;
  }

  /** Also mends the midnights that are written as the end of the day before. */
  Stamps decide(
      Readings rows,
      LocalTimes local,
      ZoneId zone,
      Understanding understanding,
      Findings findings) {
    if (!plain) {
      return Stamps.START;
    }
    long step = step(rows);
    boolean mended = timed && !starts && step < DAY && Midnights.mend(rows, local, step, findings);
    Optional<Stamps> declared = understanding.settings().declared(Setting.STAMPS, Stamps.class);
    Optional<Stamps.Clue> clue = named.values().stream().findFirst().or(() -> shown(mended, local));
    if ((named.size() > 1 && declared.isEmpty())
        || (starts
            && declared.or(() -> clue.map(Stamps.Clue::stamps)).equals(Optional.of(Stamps.END)))) {
      throw findings.refusal(
          0,
          "some times mark the start of their interval and others its end; write all times alike");
    } else if (declared.isPresent()) {
      return declared.get();
    }
    String file = findings.file().toString();
    if (clue.isPresent()) {
      understanding.detect(
          Setting.STAMPS, Setting.word(clue.get().stamps()), clue.get().reason(), file);
      return clue.get().stamps();
    }
    return timed && !starts && step < DAY
        ? unmarked(step, zone, understanding, findings)
        : Stamps.START;
  }

  private Optional<Stamps.Clue> shown(boolean mended, LocalTimes local) {
    String reason = null;
    if (closesDay || mended) {
      reason = closesDay ? "days end at 24:00" : "each midnight closes the day before it";
    } else if (timed && skipsAfterChange(local)) {
      reason =
          "the time at which the clock goes forward is there, and the time that it goes to is not";
    }
    return Optional.ofNullable(reason)
        .filter(any -> !starts)
        .map(why -> new Stamps.Clue(Stamps.END, why));
  }

  private boolean skipsAfterChange(LocalTimes local) {
    Map<Long, Integer> written = local.nearChanges();
    List<ZoneOffsetTransition> gaps =
        written.keySet().stream()
            .flatMap(time -> Stream.ofNullable(local.clock().change(time)))
            .filter(ZoneOffsetTransition::isGap)
            .distinct()
            .toList();
    return !gaps.isEmpty()
        && gaps.stream()
            .map(gap -> gap.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC))
            .allMatch(after -> after < last && !written.containsKey(after));
  }

  /** Only the first and the last time are left to go by. */
  private Stamps unmarked(long step, ZoneId zone, Understanding understanding, Findings findings) {
    Settings settings = understanding.settings();
    String file = findings.file().toString();
    boolean wholeDay = last - first >= DAY - step;
    boolean opensLate = wholeDay && Math.floorMod(first, DAY) == step;
    boolean shifted = opensLate && Math.floorMod(last, DAY) == 0;
    Optional<Stamps> remembered = settings.remembered(Setting.STAMPS, Stamps.class);
    if (remembered.isPresent()) {
      return remembered.get() == Stamps.END
          ? understanding.recall(Setting.STAMPS, Stamps.END, file)
          : Stamps.START;
    }
    // Whole days of UTC look the same in a zone that is one step ahead of it.
    boolean ends = shifted && firstOffset.orElse(new ZoneClock(zone).offset(first)) != step;
    String reason =
        "the first time is one step after midnight" + (shifted ? " and the last is midnight" : "");
    if (shifted || (opensLate && firstOffset.isEmpty())) {
      findings.add(
          Problem.Severity.WARNING,
          0,
          ends
              ? reason
                  + ", so each is taken to mark the end of its interval; confirm it with "
                  + settings.spell(Setting.STAMPS, "end", "start")
              : reason
                  + ", yet each is taken to mark the start of its interval; confirm it with "
                  + settings.spell(Setting.STAMPS, "start", "end"));
    }
    Stamps stamps = ends ? Stamps.END : Stamps.START;
    understanding.detect(
        Setting.STAMPS,
        Setting.word(stamps),
        ends
            ? reason
            : "nothing says otherwise; if they mark ends, say "
                + settings.spell(Setting.STAMPS, "end"),
        file);
    return stamps;
  }

  /** The middle one of the distances between the first rows. */
  private static long step(Readings rows) {
    long[] times =
        IntStream.range(0, Math.min(ROWS_FOR_STEP, rows.size()))
            .mapToLong(rows::time)
            .sorted()
            .distinct()
            .toArray();
    long[] distances =
        IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).sorted().toArray();
    return distances.length == 0 ? 3600 : distances[(distances.length - 1) / 2];
  }
}
