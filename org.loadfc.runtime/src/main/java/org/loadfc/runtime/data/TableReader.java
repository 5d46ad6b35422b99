package org.loadfc.runtime.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.data.cells.Checksum;
import org.loadfc.runtime.data.cells.Settings;
import org.loadfc.runtime.data.cells.Source;
import org.loadfc.runtime.data.layout.Layout;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Element;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.time.DayCalendar;
import org.loadfc.runtime.time.Grid;
import org.loadfc.runtime.time.Spans;

/** Reads a data file onto the grid that its data block declares. */
public final class TableReader {
  private TableReader() {}

  /** Refuses, with the line, whatever it cannot read beyond doubt. */
  public static Table read(DataSpec data, CalendarSpec calendar, Path file) {
    if (!Spans.isStep(data.step())) {
      throw new Refusal(
          data,
          data.step() + " cannot be a step; use one that fills a day, a week or a year evenly");
    }
    Settings settings = Settings.of(data, Settings.Voice.CLAUSES);
    Source source = new Source(file, settings);
    try (Checksum checksum = source.checksum()) {
      Intake intake = new Intake(file, source, settings, calendar);
      return intake.table(data.step(), checksum::hex);
    }
  }

  /**
   * Lays rows on the grid, wherever they came from. They are sorted, with one for each time. The
   * hash is asked for last.
   */
  static Table table(
      DataSpec data,
      ZoneId zone,
      Readings readings,
      List<HolidayColumn> marks,
      Findings findings,
      Supplier<String> sha256,
      Expr.@Nullable Call detected) {
    Cadence cadence = Cadence.ofFile(readings, data.step());
    Grid grid = new GridFit(cadence, zone, data.step(), findings).grid();
    List<Column> columns = columns(data, readings, cadence, grid, findings);
    // A name wins over a bare mark, then the earlier column.
    Map<LocalDate, String> holidays = new TreeMap<>();
    for (int i = 0; i < marks.size(); i++) {
      marks
          .get(i)
          .dates(readings, columns.size() + i, zone, findings)
          .forEach(
              (date, name) ->
                  holidays.merge(
                      date,
                      name,
                      (earlier, later) -> earlier.equals(DayCalendar.HOLIDAY) ? later : earlier));
    }
    return new Table(
        findings.file(), sha256.get(), grid, columns, holidays, findings.problems(), detected);
  }

  /** The headers of the columns from which a calendar takes holidays. */
  public static List<String> holidayHeaders(CalendarSpec calendar) {
    return HolidayColumn.of(calendar).stream().map(HolidayColumn::header).distinct().toList();
  }

  /** The headers of a data block's file, from its first rows alone. Refuses what cannot be read. */
  public static List<String> headers(DataSpec data, Path folder) {
    DataSpec bare =
        new DataSpec(
            data.name(),
            data.file(),
            null,
            data.step(),
            List.of(),
            List.of(),
            data.duplicates(),
            null,
            List.of(),
            data.read(),
            null,
            data.by());
    return layout(bare, folder.resolve(data.file())).names();
  }

  private static Layout layout(DataSpec data, Path file) {
    Settings settings = Settings.of(data, Settings.Voice.CLAUSES);
    return Layout.of(new Source(file, settings), 0, settings).get(0);
  }

  /** A warning for each column that the file lacks. Reads only its first rows. */
  public static List<Problem> missingColumns(DataSpec data, CalendarSpec calendar, Path file) {
    List<Problem> problems = new ArrayList<>();
    try {
      Layout layout = layout(data, file);
      BiConsumer<Element, String> look =
          (element, header) ->
              layout
                  .lack(header)
                  .ifPresent(
                      lack -> problems.add(Problem.warning(element, data.file() + " has " + lack)));
      data.columns().forEach(column -> look.accept(column, column.header()));
      Optional.ofNullable(data.by()).ifPresent(header -> look.accept(data, header));
      data.where().forEach(filter -> look.accept(filter, filter.header()));
      HolidayColumn.of(calendar).stream()
          .filter(column -> !column.isOptional())
          .forEach(column -> look.accept(column.rule(), column.header()));
      layout.requireTime(Settings.of(data, Settings.Voice.CLAUSES));
    } catch (Refusal refusal) {
      // A fault in the calendar or the settings is reported where those are checked.
      if (refusal.problem().place() instanceof Place.InFile) {
        problems.add(Problem.warning(data, data.file() + ": " + refusal.problem().message()));
      }
    }
    return problems;
  }

  private static List<Column> columns(
      DataSpec data, Readings readings, Cadence file, Grid grid, Findings findings) {
    List<Cadence> cadences = new ArrayList<>();
    int first = readings.size();
    int last = 0;
    for (ColumnSpec spec : data.columns()) {
      Cadence values = file.ofColumn(cadences.size());
      if (values.size() == 0) {
        throw findings.refusal(
            0,
            "column '"
                + spec.header()
                + "' has no value; fill it, or remove it from the data block");
      }
      first = Math.min(first, values.row(0));
      last = Math.max(last, values.row(values.size() - 1));
      cadences.add(values);
    }
    Gaps gaps = new Gaps(data, file, findings);
    gaps.checkRows(first, last, grid.zone());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < cadences.size(); i++) {
      ColumnSpec spec = data.columns().get(i);
      gaps.checkCells(spec, cadences.get(i));
      Column column =
          new Resampler(spec, readings, i, cadences.get(i), grid)
              .resample(gaps.interpolated(), findings);
      if (column.last() < 0) {
        throw findings.refusal(
            0,
            "column '%s' has too few values to fill any step of %s; add rows, or use a shorter step"
                .formatted(spec.header(), data.step()));
      }
      gaps.checkSlots(column, grid);
      columns.add(column);
    }
    return columns;
  }
}
