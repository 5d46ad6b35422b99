package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hours and periods by number, in rows and in columns. The values count the intervals. */
class NumberedDaysTest extends InspectTest {
  /** "1-3 5" is 1, 2, 3, 5. */
  private static List<String> numbers(String ranges) {
    return Stream.of(ranges.split(" "))
        .flatMap(
            range ->
                range.contains("-")
                    ? IntStream.rangeClosed(
                            Integer.parseInt(range.split("-", 2)[0]),
                            Integer.parseInt(range.split("-", 2)[1]))
                        .mapToObj(Integer::toString)
                    : Stream.of(range))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Hour,   1-24, 2024-03-10, 1-23,        PT1H,  -05:00",
    "Hour,   1-24, 2024-03-10, 1-2 4-24,    PT1H,  -05:00",
    "Hr_End, 1-24, 2024-03-10, 1 3-24,      PT1H,  -05:00",
    "Hour,   0-23, 2024-03-10, 0-1 3-23,    PT1H,  -05:00",
    "Hora,   1-24, 2024-11-03, 1-25,        PT1H,  -04:00",
    "HE,     1-24, 2024-11-03, 1-2 2X 3-24, PT1H,  -04:00",
    "OPR_HR, 1-24, 2024-11-03, 1-2 25 3-24, PT1H,  -04:00",
    "Hour,   0-23, 2024-11-03, 0-1 1-23,    PT1H,  -04:00",
    "Period, 1-48, 2024-03-10, 1-46,        PT30M, -05:00",
    "Period, 1-48, 2024-11-03, 1-50,        PT30M, -04:00",
    "Ora,    1-96, 2024-11-03, 1-100,       PT15M, -04:00"
  })
  void aDayOnWhichTheClockChanges(
      String header, String usual, LocalDate day, String changing, String step, String offset) {
    StringBuilder text = new StringBuilder("Date," + header + ",MW\n");
    int count = 0;
    for (int shift = -1; shift <= 1; shift++) {
      for (String number : numbers(shift == 0 ? changing : usual)) {
        text.append(day.plusDays(shift))
            .append(',')
            .append(number)
            .append(',')
            .append(++count)
            .append('\n');
      }
    }

    assertRead(
        inspect(write("data.csv", text.toString()), "--zone", "America/New_York"),
        day.minusDays(1) + "T00:00" + offset,
        step,
        counting(count));
  }

  @ParameterizedTest
  @CsvSource({"2024-03-10, 1-2 4-24, -05:00", "2024-11-03, 1-25, -04:00"})
  void aLoadThatIsOffInTheEveningKeepsItsHours(String day, String hours, String offset) {
    List<String> numbers = numbers(hours);
    List<String> values =
        IntStream.range(0, numbers.size()).mapToObj(i -> i < 18 ? "" + (i + 1) : "0").toList();
    String rows =
        IntStream.range(0, numbers.size())
            .mapToObj(i -> day + "," + numbers.get(i) + "," + values.get(i) + "\n")
            .collect(Collectors.joining());

    assertRead(
        inspect(write("data.csv", "date,hour,load\n" + rows), "--zone", "America/New_York"),
        day + "T00:00" + offset,
        "PT1H",
        values);
  }

  static Stream<Arguments> labels() {
    return Stream.of(
        labels(24, slot -> "h" + (slot + 1)),
        labels(24, slot -> "HE%02d".formatted(slot + 1)),
        labels(24, slot -> "Hour " + slot),
        labels(24, slot -> String.valueOf(slot + 1)),
        labels(24, slot -> slot + "-" + (slot + 1)),
        labels(24, slot -> (slot + 1) + "시"),
        labels(24, slot -> ((slot + 11) % 12 + 1) + (slot < 12 ? " AM" : " PM")),
        labels(48, slot -> "hh_" + slot),
        labels(48, slot -> LocalTime.MIN.plusMinutes(30L * slot).toString()),
        labels(48, slot -> LocalTime.MIN.plusMinutes(30L * slot + 30).toString()),
        labels(
            48,
            slot ->
                LocalTime.MIN.plusMinutes(30L * slot)
                    + "-"
                    + LocalTime.MIN.plusMinutes(30L * slot + 30)),
        labels(96, slot -> "P" + (slot + 1)));
  }

  private static Arguments labels(int count, IntFunction<String> label) {
    return Arguments.of(IntStream.range(0, count).mapToObj(label).toList());
  }

  @ParameterizedTest
  @MethodSource("labels")
  void oneRowADay(List<String> labels) {
    int count = labels.size();
    List<String> values = counting(2 * count);
    String text =
        "meter,year,month,day,%s,Total\n7,2024,1,31,%s,99\n7,2024,2,1,%s,99\n"
            .formatted(
                String.join(",", labels),
                String.join(",", values.subList(0, count)),
                String.join(",", values.subList(count, 2 * count)));

    assertRead(
        inspect(write("data.csv", text)), "2024-01-31T00:00Z", "PT" + 1440 / count + "M", values);
  }

  @Test
  void aColumnForTheTwentyFifthHour() {
    List<String> values = counting(49);
    String text =
        "Fecha;H"
            + String.join(";H", counting(25))
            + "\n26/10/2024;"
            + String.join(";", values.subList(0, 24))
            + ";\n27/10/2024;"
            + String.join(";", values.subList(24, 49))
            + "\n";

    assertRead(
        inspect(write("data.csv", text), "--zone", "Europe/Madrid"),
        "2024-10-26T00:00+02:00",
        "PT1H",
        values);
  }

  @Test
  void twentyFourZonesAreNotHours() {
    Path file =
        write(
            "data.csv",
            "date,zone"
                + String.join(",zone", counting(24))
                + "\n2024-01-31,"
                + String.join(",", counting(24))
                + "\n");

    assertThat(inspect(file).error()).contains("could be any of zone1, zone2");
    assertRead(inspect(file, "--column", "zone7"), "2024-01-31T00:00Z", "P1D", List.of("7"));
  }

  @Test
  void hundredsOfSeriesAtMidnightDoNotHideTheTimeOfDay() {
    String rows =
        IntStream.range(0, 900)
            .mapToObj(
                row ->
                    "2024-01-31T0%s:00Z,%s,F%s,%s\n"
                        .formatted(row / 300, 19 + row / 300, row % 300, 1 + row / 300))
            .collect(Collectors.joining());

    assertRead(
        inspect(write("data.csv", "time,local hour,feeder,load\n" + rows), "--where", "feeder=F7"),
        "2024-01-31T00:00Z",
        "PT1H",
        counting(3));
  }

  @Test
  void aLongDayAsksForTheZone() {
    Path file =
        write(
            "data.csv",
            "date,period,load\n"
                + counting(50).stream()
                    .map(period -> "2024-10-27," + period + ",5\n")
                    .collect(Collectors.joining()));

    assertThat(inspect(file).error()).contains(":50: ", "only 48 periods", "--zone");
  }
}
