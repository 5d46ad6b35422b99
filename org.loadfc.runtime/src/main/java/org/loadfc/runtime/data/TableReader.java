package org.loadfc.runtime.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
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
    try (Checksum checksum = new Checksum()) {
      return read(data, calendar, file, checksum);
    }
  }

  private static Table read(DataSpec data, CalendarSpec calendar, Path file, Checksum checksum) {
    ZoneId zone = DayCalendar.zone(calendar);
    Findings findings = new Findings(file);

    Layout layout;
    Readings readings;
    try (Rows rows = DelimitedRows.open(file, ',', checksum)) {
      layout = new Layout(Header.read(file, rows), data, calendar, findings);
      readings = layout.read(rows, zone, data.step(), findings);
    }
    return table(data, zone, readings, layout.holidayColumns(), findings, checksum.hex());
  }

  /** Lays rows on the grid, wherever they came from. */
  static Table table(
      DataSpec data,
      ZoneId zone,
      Readings rows,
      List<HolidayColumn> marks,
      Findings findings,
      String sha256) {
    Readings readings = RowOrder.tidy(rows, data, findings);
    Cadence cadence = Cadence.ofFile(readings, data.step());
    Grid grid = new GridFit(cadence, zone, data.step(), findings).grid();
    List<Column> columns = columns(data, readings, cadence, grid, findings);
    Map<LocalDate, String> holidays = Layout.holidays(marks, readings, zone, findings);
    return new Table(findings.file(), sha256, grid, columns, holidays, findings.problems());
  }

  /** The headers of the columns from which a calendar takes holidays. */
  public static List<String> holidayHeaders(CalendarSpec calendar) {
    return Layout.holidaySources(calendar).stream()
        .map(Layout.HolidaySource::header)
        .distinct()
        .toList();
  }

  /** A warning for each column that the file lacks. Reads only the header. */
  public static List<Problem> missingColumns(DataSpec data, CalendarSpec calendar, Path file) {
    List<Problem> problems = new ArrayList<>();
    try (Rows rows = DelimitedRows.open(file, ',', null)) {
      Header header = Header.read(file, rows);
      for (ColumnSpec column : data.columns()) {
        if (header.find(column.header()) < 0) {
          problems.add(
              Problem.warning(column, data.file() + " has " + header.lack(column.header())));
        }
      }
      for (Layout.HolidaySource source : Layout.holidaySources(calendar)) {
        if (!source.optional() && header.find(source.header()) < 0) {
          problems.add(
              Problem.warning(
                  source.holiday(), data.file() + " has " + header.lack(source.header())));
        }
      }
      header.time(data.time());
    } catch (Refusal refusal) {
      // A fault in the calendar is reported where the calendar is checked.
      if (refusal.problem().place() instanceof Place.InFile) {
        problems.add(Problem.warning(data, data.file() + ": " + refusal.problem().message()));
      }
    }
    return problems;
  }

  /** The headers of a data block's file, for editors. Refuses a file that cannot be read. */
  public static List<String> headers(DataSpec data, Path folder) {
    Path file = folder.resolve(data.file());
    try (Rows rows = DelimitedRows.open(file, ',', null)) {
      Header header = Header.read(file, rows);
      return IntStream.range(0, rows.row().width()).mapToObj(header::name).toList();
    }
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
