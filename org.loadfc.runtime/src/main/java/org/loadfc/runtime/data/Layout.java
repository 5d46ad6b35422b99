package org.loadfc.runtime.data;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.loadfc.runtime.catalogue.Arguments;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.DayCalendar;

/** Which cells of a row hold the time, the declared columns and the holidays. */
final class Layout {
  private final Header header;
  private final int time;
  private final int[] numbers;
  private final List<HolidayColumn> holidays = new ArrayList<>();

  /** A calendar's rule that reads holidays from a column. */
  record HolidaySource(CalendarSpec.Holiday holiday, String header, boolean optional) {}

  Layout(Header header, DataSpec data, CalendarSpec calendar, Findings findings) {
    this.header = header;
    this.time = header.time(data.time());
    this.numbers = new int[data.columns().size()];
    for (int column = 0; column < numbers.length; column++) {
      numbers[column] = header.require(data.columns().get(column).header());
    }
    for (HolidaySource source : holidaySources(calendar)) {
      if (source.optional() && header.find(source.header()) < 0) {
        findings.add(
            Problem.Severity.NOTE,
            0,
            "there is no column '" + source.header() + "', so the file marks no holidays by it");
      } else {
        int cell = header.require(source.header());
        holidays.add(new HolidayColumn(source.header(), cell, source.holiday().name()));
      }
    }
  }

  static List<HolidaySource> holidaySources(CalendarSpec calendar) {
    List<HolidaySource> sources = new ArrayList<>();
    for (CalendarSpec.Holiday holiday : calendar.holidays()) {
      if (holiday.rule().name().equals("column")) {
        Arguments arguments = Arguments.bind(Role.HOLIDAY, holiday.rule());
        sources.add(
            new HolidaySource(holiday, arguments.text("header"), arguments.flag("optional")));
      }
    }
    return sources;
  }

  /** Reads the rows below the header: the declared columns first, then those of holidays. */
  Readings read(Rows rows, ZoneId zone, Span step, Findings findings) {
    Timeline timeline = new Timeline(zone, step, header.name(time));
    PointDoubt points = new PointDoubt();
    double[] cells = new double[numbers.length + holidays.size()];
    Readings readings = new Readings(cells.length);
    while (rows.next()) {
      add(rows.row(), cells, timeline, readings);
      if (rows.mayGroupWithPoints()) {
        points.see(rows.row(), numbers, header);
      }
    }
    if (readings.size() == 0) {
      throw findings.refusal(0, "the file has a header but no rows; add the data");
    }
    points.refuseIfUnsettled();
    timeline.finish(readings, findings);
    return readings;
  }

  private void add(Row row, double[] cells, Timeline timeline, Readings readings) {
    Limits.checkRows(readings.size(), row);
    boolean timed = row.end(time) > row.start(time);
    long moment = timed ? timeline.moment(row, time, readings.size()) : Timeline.SKIPPED;
    boolean filled = false;
    for (int column = 0; column < numbers.length; column++) {
      cells[column] = NumberText.read(row, numbers[column], header.name(numbers[column]));
      filled |= !Double.isNaN(cells[column]);
    }
    for (int i = 0; i < holidays.size(); i++) {
      cells[numbers.length + i] = holidays.get(i).read(row);
    }
    if (moment != Timeline.SKIPPED) {
      readings.add(moment, row.line(), cells);
    } else if (filled) {
      throw timed
          ? timeline.skipped(row, time)
          : row.refusal(
              "the row has values but column '%s' is empty; give it a time, or remove the row"
                  .formatted(header.name(time)));
    }
  }

  List<HolidayColumn> holidayColumns() {
    return holidays;
  }

  /** The dates that the columns mark. A name wins over a bare mark, then the earlier column. */
  static Map<LocalDate, String> holidays(
      List<HolidayColumn> holidays, Readings readings, ZoneId zone, Findings findings) {
    int first = readings.columns() - holidays.size();
    Map<LocalDate, String> dates = new TreeMap<>();
    for (int i = 0; i < holidays.size(); i++) {
      for (Map.Entry<LocalDate, String> date :
          holidays.get(i).dates(readings, first + i, zone, findings).entrySet()) {
        if (dates.getOrDefault(date.getKey(), DayCalendar.HOLIDAY).equals(DayCalendar.HOLIDAY)) {
          dates.put(date.getKey(), date.getValue());
        }
      }
    }
    return dates;
  }
}
