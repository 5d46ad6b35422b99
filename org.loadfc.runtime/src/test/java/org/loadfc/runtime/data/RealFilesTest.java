package org.loadfc.runtime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.Span;

/** Holds the reader against plain grouping with java.time, on real load data. */
class RealFilesTest {
  private static final Path SHARED = Path.of("..", "..", "shared");

  @ParameterizedTest
  @CsvSource({
    "vic_elec, Australia/Melbourne, HOUR, load",
    "vic_elec, Australia/Melbourne, DAY, temperature",
    "turkey, Europe/Istanbul, HOUR, load",
    "gefcom2014e, UTC, HOUR, load",
    "johor, Asia/Kuala_Lumpur, DAY, load",
    "tetouan, UTC, HOUR, humidity",
    "steel, Asia/Seoul, MONTH, energy_kwh",
    "eunite_daily_peak, UTC, DAY, load",
    "cameroon_annual, UTC, YEAR, consumption_gwh"
  })
  void meansAndHolidaysMatch(String name, ZoneId zone, Span.Unit unit, String column)
      throws IOException, NoSuchAlgorithmException {
    Path file = shared("data/" + name + ".csv");
    List<String> lines = Files.readAllLines(file);
    List<String> header = List.of(lines.get(0).split(",", -1));
    Map<Long, List<Double>> groups = new TreeMap<>();
    Set<LocalDate> holidays = new TreeSet<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      ZonedDateTime time = time(cells[0], zone);
      String cell = cells[header.indexOf(column)];
      if (!cell.isEmpty()) {
        groups
            .computeIfAbsent(start(time, unit).toEpochSecond(), key -> new ArrayList<>())
            .add(Double.valueOf(cell));
      }
      if (header.contains("holiday") && cells[header.indexOf("holiday")].equals("1")) {
        holidays.add(time.toLocalDate());
      }
    }

    Table table =
        new Reading(file)
            .zone(zone.getId())
            .step(1, unit)
            .measured(column, ColumnSpec.Resample.MEAN)
            .holidays(null, true)
            .read();

    Column read = table.column(column);
    assertThat(
            IntStream.range(0, table.grid().size())
                .filter(slot -> !Double.isNaN(read.at(slot)))
                .mapToLong(table.grid()::start)
                .toArray())
        .isEqualTo(groups.keySet().stream().mapToLong(Long::longValue).toArray());
    groups.forEach(
        (start, values) -> {
          double mean = values.stream().collect(Collectors.averagingDouble(Double::doubleValue));
          assertThat(read.at(table.grid().slotAt(start))).isCloseTo(mean, within(1e-8));
        });
    assertThat(table.holidays().keySet()).isEqualTo(holidays);
    // Only johor.csv has a gap: it lacks the last hour of 2009.
    assertThat(table.findings())
        .filteredOn(finding -> finding.severity() == Problem.Severity.WARNING)
        .hasSize(name.equals("johor") ? 1 : 0)
        .allMatch(finding -> finding.message().startsWith("1 row missing (line 8761)"));
    assertThat(HexFormat.of().parseHex(table.sha256()))
        .isEqualTo(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }

  @Test
  void manyCountriesInOneFileAreNotTakenForOneSeries() {
    Reading reading =
        new Reading(shared("data/worldbank_annual.csv"))
            .step(1, Span.Unit.YEAR)
            .measured("population", ColumnSpec.Resample.MEAN);
    assertThatThrownBy(reading::read)
        .hasMessageContaining("where \"country\" is \"Africa Eastern and Southern\"");
    assertThatThrownBy(reading.duplicates(DataSpec.Duplicates.REFUSE)::read)
        .hasMessageContaining("time of line 2 ");
  }

  @Test
  void readsTheTablesOfOtherFuzzyTools() throws IOException {
    List<String> cases = Files.readAllLines(shared("conformance/cases.tsv"));
    assertThat(cases).hasSizeGreaterThan(1);
    for (String entry : cases.subList(1, cases.size())) {
      String[] fields = entry.split("\t", -1);
      Path file = shared("conformance/" + fields[1]);
      int inputs = Integer.parseInt(fields[2]);
      List<String> lines = Files.readAllLines(file);
      NumberRows rows =
          NumberRows.read(file, List.of(lines.get(0).split(",", -1)).subList(0, inputs));
      assertThat(rows.size()).isEqualTo(lines.size() - 1);
      assertThat(rows.row(rows.size() - 1))
          .isEqualTo(
              Stream.of(lines.get(rows.size()).split(",", -1))
                  .limit(inputs)
                  .mapToDouble(Double::parseDouble)
                  .toArray());
    }
  }

  private static Path shared(String name) {
    assumeTrue(Files.exists(SHARED.resolve(name)), "needs " + name + " in ../shared");
    return SHARED.resolve(name);
  }

  private static ZonedDateTime time(String text, ZoneId zone) {
    return switch (text.length()) {
      case 10 -> LocalDate.parse(text).atStartOfDay(zone);
      case 19 -> LocalDateTime.parse(text).atZone(zone);
      default -> OffsetDateTime.parse(text).atZoneSameInstant(zone);
    };
  }

  private static ZonedDateTime start(ZonedDateTime time, Span.Unit unit) {
    return switch (unit) {
      case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
      case MONTH -> time.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
      case YEAR -> time.withDayOfYear(1).truncatedTo(ChronoUnit.DAYS);
      default -> time.truncatedTo(ChronoUnit.DAYS);
    };
  }
}
