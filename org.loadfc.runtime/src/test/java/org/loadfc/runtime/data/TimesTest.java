package org.loadfc.runtime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadfc.runtime.data.Reading.NAN;
import static org.loadfc.runtime.data.Reading.finding;
import static org.loadfc.runtime.data.Reading.values;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.spec.Span;

class TimesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-07-01T09:00",
        "2024-07-01 09:00:00",
        "2024-07-01 9:00",
        "2024-07-01T09:00:00.000",
        "2024-07-01T08:59:59.999",
        "2024-07-01T07:00Z",
        "2024-07-01 07:00:00 UTC",
        "2024-07-01T09:00+02:00",
        "2024-07-01 09:00:00 +0200",
        "2024-07-01 09:00:00+02"
      })
  void readsIsoTimes(String time) {
    Table table = Reading.load(folder).zone("Europe/Berlin").read("time,load\n" + time + ",1\n");
    assertThat(table.grid().iso(table.column("load").first()))
        .isEqualTo("2024-07-01T09:00:00+02:00");
    assertThat(table.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "2024-13-01",
        "2024-00-01",
        "2024-01-01T24:01",
        "10:00",
        "2024-01-01 13:00 AM",
        "2024-01-01T01:60",
        "2024-01-01T01:00+19:00",
        "2024-01-01 01:00 XYZ"
      })
  void refusesOtherTimes(String time) {
    Reading.load(folder)
        .refuses("time,load\n" + time + ",1\n", 2, "'" + time + "' in column 'time'");
  }

  @ParameterizedTest
  @CsvSource({
    "DAY, 2018-11-03, 2018-11-04, 2018-11-04T01:00:00-02:00",
    "DAY, 2018-11-03T00:00, 2018-11-04T00:00, 2018-11-04T01:00:00-02:00",
    "WEEK, 2018-10-29, 2018-11-05, 2018-11-05T00:00:00-02:00",
    "MONTH, 2018-02, 2018-03, 2018-03-01T00:00:00-03:00",
    "YEAR, 2019, 2020, 2020-01-01T00:00:00-03:00"
  })
  void aDateMeansThatLocalDate(Span.Unit unit, String first, String second, String start) {
    Table table =
        Reading.load(folder)
            .zone("America/Sao_Paulo")
            .step(1, unit)
            .read("date,load\n" + first + ",1\n" + second + ",2\n");
    assertThat(values(table, "load")).containsExactly(1, 2);
    assertThat(table.grid().iso(1)).isEqualTo(start);
    assertThat(table.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Australia/Melbourne, 2014-04-06", "Australia/Melbourne, 2014-10-05",
    "America/Sao_Paulo, 2018-02-17", "America/Sao_Paulo, 2018-11-04",
    "Australia/Lord_Howe, 2023-04-02", "Australia/Lord_Howe, 2023-10-01",
    "America/Nuuk, 2024-03-30", "America/Nuuk, 2024-10-26",
    "Asia/Kolkata, 2024-03-31", "Pacific/Apia, 2011-12-29"
  })
  void localTimesKeepTheirOrderAcrossAClockChange(ZoneId zone, LocalDate date) {
    ZonedDateTime start = date.minusDays(4).atStartOfDay(zone);
    int count = 9 * 96;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(start.plusMinutes(15L * i).toLocalDateTime() + "," + i);
    }
    Reading reading = Reading.load(folder).zone(zone.getId()).step(15, Span.Unit.MINUTE);
    double[] expected = IntStream.range(0, count).asDoubleStream().toArray();
    String text = String.join("\n", rows) + "\n";
    assertThat(reading.read("time,load\n" + text).findings()).isEmpty();
    assertThat(values(reading.read(), "load")).as("oldest first").isEqualTo(expected);
    assertThat(values(reading.read("time,load\n" + text + text), "load"))
        .as("exported twice")
        .isEqualTo(expected);
    assertThat(values(reading.read("time,load\n" + text.replaceAll(".+\n", "$0$0")), "load"))
        .as("each row twice")
        .isEqualTo(expected);
    List<String> byClock =
        rows.stream().sorted(Comparator.comparing(row -> row.substring(0, 16))).toList();
    assertThat(values(reading.read("time,load\n" + String.join("\n", byClock)), "load"))
        .as("sorted by the clock")
        .isEqualTo(expected);
    Collections.reverse(rows);
    assertThat(values(reading.read("time,load\n" + String.join("\n", rows)), "load"))
        .as("newest first")
        .isEqualTo(expected);
  }

  @Test
  void aRepeatedHourThatIsWrittenOnceIsItsFirstPass() {
    Table table =
        Reading.load(folder)
            .zone("Europe/Berlin")
            .read("time,load\n2024-10-27 01:00,1\n2024-10-27 02:00,2\n2024-10-27 03:00,3\n");
    assertThat(values(table, "load")).containsExactly(1, 2, NAN, 3);
    assertThat(finding(table)).startsWith("1 row missing (line 4)");
  }

  @Test
  void aSkippedTimeIsRefusedUnlessItsRowIsEmpty() {
    String text = "time,load\n2024-03-31 01:00,1\n2024-03-31 02:00,%s\n2024-03-31 03:00,3\n";
    Reading reading = Reading.load(folder).zone("Europe/Berlin");
    reading.refuses(text.formatted("2"), 3, "does not exist in Europe/Berlin", "set the zone");
    assertThat(values(reading.read(text.formatted("")), "load")).containsExactly(1, 3);
  }

  @Test
  void warnsOfOffsetsThatTheZoneDoesNotHave() {
    Table table = Reading.load(folder).read("time,load\n2024-01-01T10:00+11:00,1\n");
    assertThat(table.grid().iso(table.column("load").first()))
        .isEqualTo("2023-12-31T23:00:00+00:00");
    assertThat(finding(table)).contains("+11:00", "zone UTC");
  }

  @Test
  void warnsOfRowsOffTheGrid() {
    Table table =
        Reading.load(folder)
            .zone("Asia/Kolkata")
            .read("time,load\n" + Reading.rows("2024-01-01T00:00Z", 60, 5, i -> "" + i));
    assertThat(values(table, "load")).containsExactly(0, 1, 2, 3, 4);
    assertThat(finding(table))
        .startsWith("5 rows off the grid of 1 hour")
        .contains("(lines 2, 3, 4, ...)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0024", "1024", "2014", "2042", "9024"})
  void namesTheRowWithAMistypedYear(String year) {
    String text = "time,load\n" + Reading.rows("2024-01-01T00:00Z", 60, 48, i -> "1");
    Reading.load(folder)
        .refuses(text.replace("2024-01-01T05", year + "-01-01T05"), 7, year, "correct its year");
  }

  @Test
  void refusesASpanOfTooManySteps() {
    String text = "time,load\n" + Reading.rows("2000-01-01T00:00Z", 525_600, 25, i -> "1");
    Reading.load(folder).step(1, Span.Unit.MINUTE).refuses(text, 26, "10,000,000 steps");
  }
}
