package org.loadfc.runtime.data.layout;

import java.util.Optional;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.text.NumberText;
import org.loadfc.runtime.time.Spans;

/**
 * How a column of numbers tells the time of day.
 *
 * @param first the number of the day's first hour or period
 * @param length of one period, or of one part of an hour, in seconds
 */
record Numbering(Scale scale, int first, int length) {
  private static final int HOUR = 3600;

  /** What the numbers are. */
  enum Scale {
    COUNT,
    HOURS,
    HOURS_AND_MINUTES,
    DAYS
  }

  /** The range of the numbers in a table. */
  private static final class Range {
    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private double parts = 1;
    private boolean fractions;
    private boolean restarts;
    private double previous = Double.NaN;
    private int trend;

    boolean see(Row row, TimeColumns time) {
      double value = NumberText.parseEither(row, time.cell(Field.NUMBER));
      if (value >= 0
          && value <= 2400
          && row.startsWithDigit(time.cell(time.has(Field.STAMP) ? Field.NUMBER : Field.YEAR))) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        fractions |= value != Math.rint(value);
        int move = (int) Math.signum(value - previous);
        restarts |= move * trend < 0;
        trend = move == 0 ? trend : move;
        previous = value;
        double part = time.has(Field.PART) ? NumberText.parseEither(row, time.cell(Field.PART)) : 0;
        parts = part <= 60 ? Math.max(parts, part) : parts;
      }
      return true;
    }
  }

  static Optional<Integer> declaredLength(Settings settings) {
    return settings.declared(Setting.PERIOD).map(minutes -> 60 * Integer.parseInt(minutes));
  }

  /** Of so many periods as fill a day of 23 to 25 hours. */
  static Optional<Integer> length(int periods) {
    return Stream.of(HOUR, 1800, 900, 600, 300)
        .filter(length -> Math.abs((long) periods * length - Spans.DAY_SECONDS) <= HOUR)
        .findFirst();
  }

  static Numbering of(Layout table, Understanding understanding) {
    TimeColumns time = table.time();
    Range range = new Range();
    table.scan(row -> range.see(row, time));
    if (range.fractions || time.has(Field.MINUTE)) {
      return new Numbering(range.most <= 1 && range.fractions ? Scale.DAYS : Scale.HOURS, 0, 0);
    }
    String name = table.header().name(time.cell(Field.NUMBER));
    boolean hours = Vocabulary.HOUR.isIn(name) && !Vocabulary.PERIOD.isIn(name);
    if (range.most > 300 && !Vocabulary.PERIOD.isIn(name)) {
      return new Numbering(Scale.HOURS_AND_MINUTES, 0, 0);
    } else if (hours
        && range.most <= 25
        && (time.has(Field.PART)
            || declaredLength(understanding.settings()).orElse(HOUR) == HOUR)) {
      int parts =
          Stream.of(1, 2, 4, 6, 12, 60)
              .filter(count -> count >= range.parts)
              .findFirst()
              .orElseThrow();
      return new Numbering(Scale.COUNT, firstHour(table, range, understanding), HOUR / parts);
    }
    return new Numbering(
        Scale.COUNT, range.least == 0 ? 0 : 1, periodLength(table, range, understanding));
  }

  private static int firstHour(Layout table, Range range, Understanding understanding) {
    Settings settings = understanding.settings();
    String file = table.part().name();
    Optional<Stamps.Clue> clue =
        table
            .time()
            .clue()
            .or(
                () ->
                    Optional.of(new Stamps.Clue(Stamps.START, "the hours start at 0"))
                        .filter(zero -> range.least == 0))
            .or(
                () ->
                    Optional.of(new Stamps.Clue(Stamps.END, "the hours run to 24"))
                        .filter(last -> range.most >= 24));
    clue.filter(any -> settings.declared(Setting.STAMPS).isEmpty())
        .ifPresent(
            found ->
                understanding.detect(
                    Setting.STAMPS, Setting.word(found.stamps()), found.reason(), file));
    Stamps stamps =
        settings
            .declared(Setting.STAMPS, Stamps.class)
            .or(() -> clue.map(Stamps.Clue::stamps))
            .or(
                () ->
                    settings
                        .remembered(Setting.STAMPS, Stamps.class)
                        .map(known -> understanding.recall(Setting.STAMPS, known, file)))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .refusal(
                            "column '%s' has neither an hour 0 nor an hour 24, so an hour may start or end at its number; say which with %s"
                                .formatted(
                                    table.header().name(table.time().cell(Field.NUMBER)),
                                    settings.spell(Setting.STAMPS, "start", "end"))));
    return stamps == Stamps.END ? 1 : 0;
  }

  private static int periodLength(Layout table, Range range, Understanding understanding) {
    Settings settings = understanding.settings();
    int count = (int) range.most + (range.least == 0 ? 1 : 0);
    // The periods of a day that has only begun may look like a whole day of longer ones.
    Optional<Integer> remembered =
        settings
            .remembered(Setting.PERIOD)
            .map(minutes -> 60 * Integer.parseInt(minutes))
            .filter(
                length ->
                    (long) count * length <= Spans.DAY_SECONDS + HOUR
                        && (!range.restarts || length(count).isEmpty()));
    int length =
        declaredLength(settings)
            .or(() -> remembered)
            .or(() -> length(count))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .refusal(
                            "column '%s' counts up to %s, which does not tell how long a period is; say so, as in %s"
                                .formatted(
                                    table.header().name(table.time().cell(Field.NUMBER)),
                                    (int) range.most,
                                    settings.spell(Setting.PERIOD, "30"))));
    understanding.detect(
        Setting.PERIOD,
        Integer.toString(length / 60),
        "a day has up to " + count,
        table.part().name());
    return length;
  }
}
