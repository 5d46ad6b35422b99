package org.loadfc.runtime.data.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.text.DateParts;
import org.loadfc.runtime.data.text.Dates;
import org.loadfc.runtime.data.text.StampText;

/** Finds the column or the columns that hold the date. */
final class DateSearch {
  private final Header header;
  private final Sample body;
  private final Settings settings;
  private final StampText stamp = new StampText();

  DateSearch(Header header, Sample body, Settings settings) {
    this.header = header;
    this.body = body;
    this.settings = settings;
  }

  /** Among these columns; empty if none of them has a date. */
  Map<Field, Integer> among(List<Integer> cells, boolean declared) {
    Map<Field, Integer> found = new EnumMap<>(Field.class);
    Optional<Integer> written = best(cells.stream().filter(cell -> body.usual(cell) == Kind.DATE));
    Optional<Integer> year =
        named(cells, Vocabulary.YEAR).filter(cell -> body.usual(cell) == Kind.NUMBER);
    Optional<Integer> month = named(cells, Vocabulary.MONTH);
    Optional<Integer> day = named(cells, Vocabulary.DAY).filter(this::holdsDays);
    boolean apart = year.isPresent() && month.isPresent() && day.isPresent();
    Optional<Integer> whole =
        written.or(
            () ->
                best(
                    cells.stream()
                        .filter(
                            cell ->
                                isNumericStamp(cell, declared)
                                    && (!apart
                                        || declared
                                        || Vocabulary.USUAL_TIME.isIn(header.name(cell))))));
    if (whole.isPresent()) {
      found.put(Field.STAMP, whole.get());
    } else if (year.isPresent()) {
      found.put(Field.YEAR, year.get());
      month.ifPresent(cell -> found.put(Field.MONTH, cell));
      month.flatMap(cell -> day).ifPresent(cell -> found.put(Field.DAY, cell));
    } else if (declared && cells.size() > 2 && isYears(body.numbers(cells.get(0)))) {
      found.putAll(
          Map.of(Field.YEAR, cells.get(0), Field.MONTH, cells.get(1), Field.DAY, cells.get(2)));
    } else {
      cells.stream()
          .filter(cell -> isYears(body.numbers(cell)) && mayBeTime(cell, declared))
          .findFirst()
          .ifPresent(cell -> found.put(Field.YEAR, cell));
    }
    return found;
  }

  private Optional<Integer> named(List<Integer> cells, Vocabulary word) {
    return cells.stream().filter(cell -> word.isIn(header.name(cell))).findFirst();
  }

  private boolean holdsDays(int cell) {
    return body.usual(cell) == Kind.NUMBER;
  }

  private Optional<Integer> best(Stream<Integer> cells) {
    List<Integer> all = cells.toList();
    return all.size() < 2
        ? all.stream().findFirst()
        : all.stream().max(Comparator.comparingInt(this::merit));
  }

  /** A time beats a date, a start beats an end, and UTC, which never repeats, beats local time. */
  private int merit(int cell) {
    String name = header.name(cell);
    List<Row> rows = body.rows(cell, body.usual(cell));
    boolean varies = rows.stream().map(row -> row.text(cell)).distinct().count() > 1;
    boolean absolute =
        HeaderZone.of(name).filter(zone -> zone.getRules().isFixedOffset()).isPresent()
            || rows.stream()
                .allMatch(row -> stamp.scanDate(row, cell) && stamp.offset() != StampText.ABSENT);
    boolean end = Stamps.named(name).filter(clue -> clue.stamps() == Stamps.END).isPresent();
    return (Vocabulary.BOOKKEEPING.isIn(name) ? 0 : 32)
        + (varies ? 16 : 0)
        + (isTimed(cell) ? 8 : 0)
        + (end ? 0 : 4)
        + (absolute ? 2 : 0)
        + (Vocabulary.USUAL_TIME.isIn(name) ? 1 : 0);
  }

  /** Whether a column has other times of day than midnight. */
  boolean isTimed(int cell) {
    Optional<Dates> numeric = numeric(cell);
    if (numeric.isPresent()) {
      return numeric.get() == Dates.EPOCH
          || Arrays.stream(body.numbers(cell)).anyMatch(value -> value != Math.rint(value));
    }
    return body.rows(cell, body.usual(cell)).stream()
        .anyMatch(row -> stamp.scanDate(row, cell) && stamp.seconds() > 0);
  }

  private boolean isNumericStamp(int cell, boolean declared) {
    return body.usual(cell) == Kind.NUMBER
        && mayBeTime(cell, declared)
        && (isCompact(cell) || numeric(cell).isPresent());
  }

  // A load of 45,000 looks like a date, so a number needs a name or the first place, and an order.
  private boolean mayBeTime(int cell, boolean declared) {
    double[] numbers = body.numbers(cell);
    long rises =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] > numbers[i - 1]).count();
    long falls =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] < numbers[i - 1]).count();
    boolean ordered = rises + falls > 0 && 20 * Math.min(rises, falls) < numbers.length;
    String name = header.name(cell);
    return declared
        || Vocabulary.TIME.isIn(name)
        || ((cell == 0 || Vocabulary.HOUR.isIn(name))
            && ordered
            && !Vocabulary.IDENTIFIER.isIn(name));
  }

  private static boolean isYears(double[] numbers) {
    return numbers.length > 0
        && Arrays.stream(numbers)
            .allMatch(value -> value >= 1800 && value <= 2200 && value == Math.rint(value));
  }

  /** 20240131, 2024013118 and the like. */
  private boolean isCompact(int cell) {
    return body.rows(cell, Kind.NUMBER).stream()
        .allMatch(
            row ->
                row.text(cell).matches("(19|20|13|14)[0-9]{4,12}")
                    && stamp.scanDate(row, cell)
                    && stamp.date().day(Dates.SOLAR_HIJRI) != DateParts.NONE);
  }

  /** How the plain numbers of a column stand for times, if they do. */
  Optional<Dates> numeric(int cell) {
    if (body.usual(cell) != Kind.NUMBER) {
      return Optional.empty();
    }
    Optional<Dates> declared = settings.declared(Setting.DATES, Dates.class);
    if (declared.filter(Dates::isNumber).isPresent()) {
      return declared;
    } else if (isCompact(cell)) {
      return Optional.empty();
    }
    double first = body.numbers(cell)[0];
    return first >= 1e8
        ? Optional.of(Dates.EPOCH)
        : first >= 10_000 && first < 80_000 ? Optional.of(Dates.EXCEL) : Optional.empty();
  }
}
