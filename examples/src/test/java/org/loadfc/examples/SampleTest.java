package org.loadfc.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loadfc.runtime.data.Column;
import org.loadfc.runtime.data.Table;
import org.loadfc.runtime.data.TableReader;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.CalendarSpec;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Span;

class SampleTest {
  private static final Path SAMPLE = Path.of("data", "sample.csv");
  private static final Span HOUR = new Span(1, Span.Unit.HOUR);

  @Test
  void theCommittedFilesAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.createDirectories(folder.resolve("maven-app/data"));
    SampleGenerator.main(new String[] {folder.toString()});
    for (String name :
        List.of(
            "data/sample.csv",
            "data/history.csv",
            "data/annual.csv",
            "data/feeders.csv",
            "maven-app/data/generated.csv")) {
      assertThat(Files.mismatch(Path.of(name), folder.resolve(name)))
          .as("the first byte of " + name + " that differs")
          .isEqualTo(-1);
    }
  }

  @Test
  void hasTwoYearsOfLoadAndAFurtherWeekOfWeatherWithoutGaps() {
    Table table = read();
    assertThat(table.findings()).isEmpty();
    assertThat(table.grid().iso(0)).isEqualTo("2023-01-01T00:00:00+01:00");
    assertThat(table.column("load").last() + 1).isEqualTo((365 + 366) * 24);
    assertThat(table.column("temperature").last() + 1).isEqualTo((365 + 366 + 7) * 24);
    assertThat(table.holidays())
        .hasSize(9 + 9 + 1)
        .containsEntry(LocalDate.of(2023, 5, 18), "Ascension")
        .containsEntry(LocalDate.of(2024, 5, 20), "Whit Monday")
        .containsEntry(LocalDate.of(2025, 1, 1), "New Year");
  }

  @Test
  void lastWeeksLoadIsAboutAsGoodAForecastAsOnRealGrids() {
    Column load = read().column("load");
    double mape =
        IntStream.rangeClosed(168, load.last())
            .mapToDouble(slot -> 100 * Math.abs(load.at(slot - 168) / load.at(slot) - 1))
            .average()
            .orElseThrow();
    assertThat(mape).isBetween(5.0, 7.0);
  }

  private static Table read() {
    List<ColumnSpec> columns =
        Stream.of("load", "temperature", "humidity")
            .map(
                n ->
                    new ColumnSpec(
                        n, n, ColumnSpec.Known.MEASURED, null, ColumnSpec.Resample.MEAN, null))
            .toList();
    Expr.Call flags =
        new Expr.Call("column", List.of(new Argument(null, new Expr.Text("holiday"))));
    return TableReader.read(
        new DataSpec(
            "Grid", "sample.csv", null, HOUR, null, columns, DataSpec.Duplicates.REFUSE, null),
        new CalendarSpec(
            "Berlin",
            "Europe/Berlin",
            List.of(),
            List.of(new CalendarSpec.Holiday(null, flags)),
            List.of()),
        SAMPLE);
  }
}
