package org.loadfc.runtime.data;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.cells.Limits;
import org.loadfc.runtime.data.cells.Row;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.layout.Across;
import org.loadfc.runtime.data.layout.Layout;
import org.loadfc.runtime.data.layout.NumberReader;
import org.loadfc.runtime.data.layout.TimeReader;
import org.loadfc.runtime.data.layout.Understanding;
import org.loadfc.runtime.problem.Wording;

/** Turns the rows of one table into times and numbers, and hands each to the series it is of. */
final class RowReader {
  private final Layout table;
  private final long linesBefore;
  private final @Nullable TimeReader times;
  private final @Nullable Across across;
  private final NumberReader[] numbers;
  private final List<HolidayColumn> holidays;
  private final int[] holidayCells;
  private final double[] values;
  private final Asides asides;
  private final Settings settings;
  private long lastLine;
  private boolean anyData;

  /** A row with too few cells waits until it is known not to be the last. */
  private @Nullable Runnable waiting;

  private long waitingLine;
  private int previousWidth;

  RowReader(
      Layout table,
      long linesBefore,
      @Nullable TimeReader times,
      List<HolidayColumn> holidays,
      Asides asides,
      Understanding understanding) {
    this.table = table;
    this.linesBefore = linesBefore;
    this.times = times;
    this.settings = understanding.settings();
    this.numbers =
        settings.data().columns().stream()
            .map(column -> new NumberReader(table, column.header(), understanding))
            .toArray(NumberReader[]::new);
    this.across =
        table
            .across()
            .filter(any -> times == null || Stream.of(numbers).anyMatch(NumberReader::isAcross))
            .orElse(null);
    this.holidays = holidays;
    this.holidayCells = holidays.stream().mapToInt(column -> column.cell(table.header())).toArray();
    this.values = new double[numbers.length + holidays.size()];
    this.asides = asides;
  }

  /**
   * Reads the whole table, and returns the number of its last line.
   *
   * @param series the timeline that a row belongs to; null to pass it by
   */
  long read(Function<Row, @Nullable Timeline> series) {
    table.scan(
        row -> {
          lastLine = row.line();
          Timeline timeline = series.apply(row);
          if (timeline != null) {
            read(row, timeline);
          }
          return true;
        });
    if (waiting != null) {
      asides.cut(waitingLine);
    }
    if (!anyData) {
      asides.requireNoStray();
    }
    asides.endTable();
    return lastLine;
  }

  private void read(Row row, Timeline timeline) {
    if (waiting != null) {
      waiting.run();
      waiting = null;
    }
    boolean narrow = row.width() < table.usualWidth() && across == null;
    if (narrow && row.width() < previousWidth) {
      Row kept = row.copy();
      waiting = () -> take(kept, timeline, true);
      waitingLine = linesBefore + row.line();
      if (!row.startsWithDigit(table.timeCells().get(0))) {
        waiting.run();
        waiting = null;
      }
    } else {
      take(row, timeline, narrow);
    }
    previousWidth = row.width();
  }

  private void take(Row row, Timeline timeline, boolean narrow) {
    long line = linesBefore + row.line();
    if (times != null && !times.read(row)) {
      setAside(row, line, times);
      return;
    }
    asides.requireNoStray();
    anyData = true;
    if (row.width() > table.header().width()) {
      checkWidth(row);
    } else if (narrow) {
      asides.narrow(line);
    }
    Limits.checkRows(timeline.size(), row);
    for (int i = 0; i < holidayCells.length; i++) {
      values[numbers.length + i] =
          holidayCells[i] < 0 ? Double.NaN : holidays.get(i).read(row, holidayCells[i]);
    }
    if (across != null) {
      spread(row, line, timeline, across);
    } else {
      for (int column = 0; column < numbers.length; column++) {
        values[column] = numbers[column].read(row, 0);
      }
      timeline.add(Objects.requireNonNull(times).stamp(), line, values);
    }
  }

  /** A plain column beside those of the hours has its value in the first hour. */
  private void spread(Row row, long line, Timeline timeline, Across slots) {
    for (int slot = 0; slot < slots.slots().size(); slot++) {
      for (int column = 0; column < numbers.length; column++) {
        values[column] =
            slot == 0 || numbers[column].isAcross() ? numbers[column].read(row, slot) : Double.NaN;
      }
      int number = slots.slots().get(slot).number();
      if (times == null) {
        timeline.addYear(number, line, values);
      } else {
        timeline.addPeriod(times.stamp().midnight(), number, slots.length(), line, values);
      }
    }
  }

  private void setAside(Row row, long line, TimeReader reader) {
    if (table.header().isRepeatedIn(row)) {
      return;
    }
    boolean filled = Stream.of(numbers).anyMatch(column -> column.isFilled(row));
    if (filled && reader.seemsTime(row)) {
      throw reader.refusal(row);
    }
    asides.add(row, line, filled, () -> reader.refusal(row));
  }

  // Notes beside a sheet's table shift no cell, but a separator too many does.
  private void checkWidth(Row row) {
    int width = table.header().width();
    if (!table.isSheet() && row.end(row.width()) > row.start(width)) {
      throw row.refusal(
          "the row has %s, but the header has %s; quote text and decimal commas, or name the separator, as in %s"
              .formatted(
                  Wording.count(row.width(), "cell"),
                  width,
                  settings.spell(Setting.SEPARATOR, "semicolon")));
    }
  }
}
