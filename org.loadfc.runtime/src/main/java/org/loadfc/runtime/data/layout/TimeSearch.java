package org.loadfc.runtime.data.layout;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.text.Abbreviations;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.data.text.StampText;
import org.loadfc.runtime.data.text.Words;
import org.loadfc.runtime.time.Spans;

/** Finds the date, and then what gives the time of day. */
final class TimeSearch {
  private static final Pattern OFFSET = Pattern.compile("(?i)(utc|gmt)?[-+][0-9]{2}:[0-9]{2}");

  private final Header header;
  private final Sample body;
  private final Settings settings;
  private final DateSearch dates;
  private final StampText stamp = new StampText();
  private final List<Integer> declared;
  private final List<Integer> free;
  private final Map<Field, Integer> found = new EnumMap<>(Field.class);

  TimeSearch(Header header, Sample body, Settings settings) {
    this.header = header;
    this.body = body;
    this.settings = settings;
    this.dates = new DateSearch(header, body, settings);
    this.declared = settings.data().time().stream().map(header::require).toList();
    this.free = IntStream.range(0, header.width()).boxed().toList();
  }

  TimeColumns find() {
    findDate();
    if (found.isEmpty()) {
      return new TimeColumns(
          found, Across.ofYears(header), Optional.empty(), false, Optional.empty());
    }
    Integer whole = found.get(Field.STAMP);
    Optional<Across> across = Optional.empty();
    if (whole != null ? !dates.isTimed(whole) : found.containsKey(Field.DAY)) {
      across = Across.ofDay(header, settings);
      if (across.isEmpty()) {
        findTimeOfDay();
      }
    }
    free.stream()
        .filter(this::holdsZones)
        .findFirst()
        .ifPresent(cell -> found.put(Field.ZONE, cell));
    int timed =
        found.getOrDefault(
            Field.CLOCK, found.getOrDefault(Field.NUMBER, found.getOrDefault(Field.STAMP, -1)));
    return new TimeColumns(
        found,
        across,
        whole == null ? Optional.empty() : dates.numeric(whole),
        timed >= 0 && isDashed(timed),
        timed < 0
            ? Optional.empty()
            : Stamps.named(header.name(timed)).or(() -> hourEnding(timed)));
  }

  private void findDate() {
    found.putAll(dates.among(declared, true));
    boolean ofDay =
        declared.size() == 1
            && (body.usual(declared.get(0)) == Kind.CLOCK || isCount(declared.get(0), 2400));
    if (found.isEmpty() && (declared.isEmpty() || ofDay)) {
      found.putAll(dates.among(free, false));
    } else if (declared.size() == 1 && found.containsKey(Field.YEAR)) {
      // The year alone was named; its month and day belong to it.
      Map<Field, Integer> all = dates.among(free, false);
      found.putAll(declared.get(0).equals(all.get(Field.YEAR)) ? all : Map.of());
    }
    if (found.isEmpty()) {
      // Its first cell will be refused, with the line.
      Stream.concat(
              declared.stream(),
              free.stream().filter(cell -> Vocabulary.USUAL_TIME.isIn(header.name(cell))))
          .findFirst()
          .ifPresent(cell -> found.put(Field.STAMP, cell));
    }
  }

  private void findTimeOfDay() {
    List<Integer> given = declared.stream().filter(cell -> !found.containsValue(cell)).toList();
    if (given.isEmpty() && !datesRepeat()) {
      return;
    }
    List<Integer> cells =
        (given.isEmpty() ? free : given)
            .stream()
                .filter(cell -> !found.containsValue(cell))
                .filter(
                    cell ->
                        !given.isEmpty()
                            || isNamed(cell, Vocabulary.MINUTE)
                            || !(isNamed(cell, Vocabulary.BOOKKEEPING) || isValue(cell)))
                .sorted(Comparator.comparing(cell -> isNamed(cell, Vocabulary.END)))
                .toList();
    Optional<Integer> clock = cells.stream().filter(this::holdsClocks).findFirst();
    if (clock.isPresent()) {
      found.put(Field.CLOCK, clock.get());
    } else {
      findNumbers(cells, !given.isEmpty());
    }
  }

  private void findNumbers(List<Integer> cells, boolean given) {
    Optional<Integer> period =
        cells.stream()
            .filter(
                cell ->
                    isNamed(cell, Vocabulary.PERIOD) && isCount(cell, 300) && !isAlways(cell, 0))
            .findFirst();
    Optional<Integer> hour =
        cells.stream()
            .filter(
                cell ->
                    isNamed(cell, Vocabulary.HOUR)
                        && !isNamed(cell, Vocabulary.PERIOD)
                        && isCount(cell, 2400))
            .findFirst();
    Optional<Integer> minute =
        cells.stream()
            .filter(cell -> isNamed(cell, Vocabulary.MINUTE) && isCount(cell, 60))
            .findFirst();
    if (hour.isPresent() && minute.isPresent()) {
      found.putAll(Map.of(Field.NUMBER, hour.get(), Field.MINUTE, minute.get()));
    } else if (hour.isPresent() && period.filter(cell -> isWithin(cell, hour.get())).isPresent()) {
      found.putAll(Map.of(Field.NUMBER, hour.get(), Field.PART, period.orElseThrow()));
    } else {
      period
          .or(() -> hour)
          .or(() -> cells.stream().filter(cell -> given).findFirst())
          .ifPresent(cell -> found.put(Field.NUMBER, cell));
    }
  }

  /** Whether the periods start anew with each hour. */
  private boolean isWithin(int period, int hour) {
    double[] periods = body.numbers(period);
    double most = Arrays.stream(periods).max().orElse(0);
    return most <= 12 && !Arrays.equals(periods, body.numbers(hour));
  }

  /** In a table with one row a day, an hour is that of the peak or the like. */
  private boolean datesRepeat() {
    int cell = found.getOrDefault(Field.STAMP, found.getOrDefault(Field.DAY, 0));
    Set<String> seen = new HashSet<>();
    for (int index = 0; index < body.size(); index++) {
      Row row = body.row(index);
      String date = row.text(cell) + found.values().stream().map(row::text).toList();
      if (!seen.add(date)) {
        return true;
      }
    }
    return body.size() < 3;
  }

  private boolean isValue(int cell) {
    return settings.data().columns().stream()
        .anyMatch(column -> Words.key(column.header()).equals(Words.key(header.name(cell))));
  }

  private boolean isNamed(int cell, Vocabulary word) {
    return word.isIn(header.name(cell));
  }

  private boolean isCount(int cell, int most) {
    return body.usual(cell) == Kind.NUMBER
        && Arrays.stream(body.numbers(cell)).allMatch(value -> value >= 0 && value <= most);
  }

  private boolean isAlways(int cell, int value) {
    return body.size() > 1 && Arrays.stream(body.numbers(cell)).allMatch(number -> number == value);
  }

  /** 18:30, or 18.30 under a header that says time. */
  private boolean holdsClocks(int cell) {
    List<String> numbers =
        body.rows(cell, Kind.NUMBER).stream().map(row -> row.text(cell)).toList();
    return body.usual(cell) == Kind.CLOCK
        || (isNamed(cell, Vocabulary.HOUR)
            && body.usual(cell) == Kind.NUMBER
            && numbers.stream().allMatch(text -> text.matches("[0-2]?[0-9]\\.[0-5][05]"))
            && (numbers.stream().anyMatch(text -> text.endsWith("30"))
                || numbers.stream().allMatch(text -> text.endsWith("00"))));
  }

  // Short names alone could be keys, such as WEST, so the header must say so too.
  private boolean holdsZones(int cell) {
    return !found.containsValue(cell)
        && Words.key(header.name(cell)).matches(".*(timezone|zeitzone|fuseau|huso|offset).*|tz")
        && body.size() > 0
        && (OFFSET.matcher(body.row(0).text(cell)).matches()
            || Abbreviations.offset(body.row(0).text(cell), ZoneOffset.UTC).isPresent());
  }

  /** An offset stays, while the end of an interval keeps a little ahead of its start. */
  private boolean isDashed(int cell) {
    boolean clock = found.containsKey(Field.CLOCK);
    Set<Integer> starts = new HashSet<>();
    for (Row row : body.rows(cell, clock ? Kind.CLOCK : Kind.DATE)) {
      if ((clock ? stamp.scanClock(row, cell) : stamp.scanDate(row, cell))
          && stamp.offset() != StampText.ABSENT) {
        if (stamp.offset() > 0
            || Math.floorMod(-stamp.offset() - stamp.seconds(), Spans.DAY_SECONDS) > 3 * 3600) {
          return false;
        }
        starts.add(stamp.offset());
      }
    }
    return starts.size() > (clock ? 0 : 1);
  }

  /** Beside the times there may be hours from 1 to 24 that agree with the clock. */
  private Optional<Stamps.Clue> hourEnding(int timed) {
    List<Integer> stamps = free.stream().filter(cell -> body.usual(cell) == Kind.DATE).toList();
    return free.stream()
        .filter(
            cell ->
                !found.containsValue(cell)
                    && stamps.contains(timed)
                    && isNamed(cell, Vocabulary.HOUR))
        .filter(
            cell ->
                isCount(cell, 25) && Arrays.stream(body.numbers(cell)).anyMatch(hour -> hour == 24))
        .filter(cell -> stamps.stream().anyMatch(other -> agree(cell, other)))
        .filter(cell -> stamps.stream().noneMatch(other -> isNamed(other, Vocabulary.END)))
        .findFirst()
        .map(
            cell ->
                new Stamps.Clue(
                    Stamps.END,
                    "they agree with the hours 1 to 24 of '"
                        + Row.shorten(header.name(cell))
                        + "'"));
  }

  private boolean agree(int hours, int times) {
    return HeaderZone.of(header.name(times)).isEmpty()
        && body.rows(hours, Kind.NUMBER).stream()
            .allMatch(
                row ->
                    stamp.scanDate(row, times)
                        && Math.max(0, stamp.seconds()) % Spans.DAY_SECONDS
                            == NumberText.parseEither(row, hours) % 24 * 3600);
  }
}
