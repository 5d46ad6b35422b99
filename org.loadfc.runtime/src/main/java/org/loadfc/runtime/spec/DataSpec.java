package org.loadfc.runtime.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A data file, and the grid of time that it is read onto.
 *
 * @param file relative to the folder of the file that was compiled, unless absolute
 * @param time the headers of the columns that hold the time; none to look for them
 * @param gaps the policy for missing values; null to leave them missing
 * @param where which rows of a long file are read
 * @param read how the file is written, as far as that is declared
 * @param detected how the file was written that a model was trained on; it settles later doubts
 * @param by the header of the column that tells the series of a fleet apart; null for one series
 */
public record DataSpec(
    String name,
    String file,
    @Nullable String calendar,
    Span step,
    List<String> time,
    List<ColumnSpec> columns,
    Duplicates duplicates,
    Expr.@Nullable Call gaps,
    List<Filter> where,
    Expr.@Nullable Call read,
    Expr.@Nullable Call detected,
    @Nullable String by)
    implements Declaration {
  public DataSpec {
    time = List.copyOf(time);
    columns = List.copyOf(columns);
    where = List.copyOf(where);
  }

  /** Of a whole file, whose form is detected. */
  public DataSpec(
      String name,
      String file,
      @Nullable String calendar,
      Span step,
      @Nullable String time,
      List<ColumnSpec> columns,
      Duplicates duplicates,
      Expr.@Nullable Call gaps) {
    this(
        name,
        file,
        calendar,
        step,
        time == null ? List.of() : List.of(time),
        columns,
        duplicates,
        gaps,
        List.of(),
        null,
        null,
        null);
  }

  public Optional<ColumnSpec> column(String columnName) {
    return columns.stream().filter(column -> column.name().equals(columnName)).findFirst();
  }

  public DataSpec withFile(String other) {
    return new DataSpec(
        name, other, calendar, step, time, columns, duplicates, gaps, where, read, detected, by);
  }

  public DataSpec withCalendar(String other) {
    return new DataSpec(
        name, file, other, step, time, columns, duplicates, gaps, where, read, detected, by);
  }

  public DataSpec withStep(Span other) {
    return new DataSpec(
        name, file, calendar, other, time, columns, duplicates, gaps, where, read, detected, by);
  }

  public DataSpec withColumns(List<ColumnSpec> others) {
    return new DataSpec(
        name, file, calendar, step, time, others, duplicates, gaps, where, read, detected, by);
  }

  public DataSpec withDetected(Expr.@Nullable Call other) {
    return new DataSpec(
        name, file, calendar, step, time, columns, duplicates, gaps, where, read, other, by);
  }

  /** The block of one series of a fleet. One that all series share stays as it is. */
  public DataSpec forKey(String key) {
    if (by == null) {
      return this;
    }
    List<Filter> filters = Stream.concat(where.stream(), Stream.of(new Filter(by, key))).toList();
    return new DataSpec(
        name, file, calendar, step, time, columns, duplicates, gaps, filters, read, detected, null);
  }

  /** Keeps the rows that have this key in the column with this header. */
  public record Filter(String header, String key) implements Element {}

  /** What to do with rows that have the same time and different values. */
  public enum Duplicates {
    MEAN,
    FIRST,
    LAST,
    REFUSE
  }
}
