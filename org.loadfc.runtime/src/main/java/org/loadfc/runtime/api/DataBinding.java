package org.loadfc.runtime.api;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.loadfc.runtime.data.MemoryRow;
import org.loadfc.runtime.data.MemoryRows;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.data.TableReader;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;

/**
 * For generated code: how the rows of one data block give their values. Immutable.
 *
 * @param <R> the generated row
 */
public final class DataBinding<R> {
  private final String name;
  private final Function<R, Instant> time;
  private final Map<String, ToDoubleFunction<R>> columns;
  private final Map<String, Function<R, String>> holidays;

  private DataBinding(
      String name,
      Function<R, Instant> time,
      Map<String, ToDoubleFunction<R>> columns,
      Map<String, Function<R, String>> holidays) {
    this.name = name;
    this.time = time;
    this.columns = columns;
    this.holidays = holidays;
  }

  /**
   * {@return a binding without columns}
   *
   * @param <R> the generated row
   * @param name that of the data block
   * @param time the start of a row's interval
   */
  public static <R> DataBinding<R> of(String name, Function<R, Instant> time) {
    return new DataBinding<>(name, time, Map.of(), Map.of());
  }

  /**
   * {@return this binding with one more column}
   *
   * @param column its name in the data block
   * @param value its value in a row
   */
  public DataBinding<R> column(String column, ToDoubleFunction<R> value) {
    return new DataBinding<>(name, time, with(columns, column, value), holidays);
  }

  /**
   * {@return this binding with one more column of holidays}
   *
   * @param header as the calendar names it
   * @param mark its text in a row
   */
  public DataBinding<R> holidays(String header, Function<R, String> mark) {
    return new DataBinding<>(name, time, columns, with(holidays, header, mark));
  }

  private static <V> Map<String, V> with(Map<String, V> known, String key, V value) {
    Map<String, V> more = new HashMap<>(known);
    more.put(key, value);
    return more;
  }

  /**
   * {@return the data of this block}
   *
   * @param source where they come from
   */
  public Feed from(Source<R> source) {
    Path file = source.file;
    return new Feed(
        name,
        (data, calendar) ->
            file != null
                ? TableReader.read(data, calendar, file)
                : MemoryRows.read(
                    data, calendar, source.rows.stream().map(row -> row(row, data)).toList()));
  }

  private MemoryRow row(R row, DataSpec data) {
    return new MemoryRow() {
      @Override
      public Instant time() {
        return Objects.requireNonNull(time.apply(row), "the time of a row");
      }

      @Override
      public double value(String column) {
        return bound(columns, column, data).applyAsDouble(row);
      }

      @Override
      public String holiday(String header) {
        return Objects.requireNonNullElse(bound(holidays, header, data).apply(row), "");
      }
    };
  }

  private static <V> V bound(Map<String, V> accessors, String column, DataSpec data) {
    V accessor = accessors.get(column);
    if (accessor == null) {
      throw new Refusal(
          data,
          "the loaded model reads '"
              + column
              + "' of '"
              + data.name()
              + "', which this file no longer declares; train it again");
    }
    return accessor;
  }

  /** The data of one block. */
  public static final class Feed {
    private final String block;
    private final BiFunction<DataSpec, CalendarSpec, Table> reader;

    private Feed(String block, BiFunction<DataSpec, CalendarSpec, Table> reader) {
      this.block = block;
      this.reader = reader;
    }

    static Map<String, Table> read(Project project, ForecastSpec forecast, Feed... feeds) {
      Map<String, Feed> byBlock = new HashMap<>();
      Arrays.stream(feeds).forEach(feed -> byBlock.put(feed.block, feed));
      return DataFiles.tables(
          project,
          forecast,
          (data, calendar) -> {
            Feed feed = byBlock.get(data.name());
            if (feed == null) {
              throw new Refusal(
                  data,
                  "the loaded model reads '"
                      + data.name()
                      + "', which this forecast no longer does; train it again");
            }
            return feed.reader.apply(data, calendar);
          });
    }
  }
}
