package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample as spreadsheets and Windows save it, and what a model remembers of its file. */
class SavedAgainTest extends CommandLineTest {
  private static final String MODEL =
      """
      calendar Here { zone "Europe/Berlin" holidays column("holiday") }
      data Grid from "data.csv" { calendar Here step 1 hour measured load ahead temperature }
      forecast F { predict Grid.load with lag(Grid.load, 1 day) + Grid.temperature + is_holiday() issue daily for 1 day test last 20 days }
      """;

  /** From 1 March to 9 April, with a change of the clock and Easter. */
  private static final String SAMPLE =
      Repository.read(Repository.SAMPLE)
          .lines()
          .filter(line -> line.matches("time.*|2023-(03-|04-0).*"))
          .collect(Collectors.joining("\n", "", "\n"));

  private static String dated(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return Pattern.compile("(?m)^2[^,]+")
        .matcher(SAMPLE)
        .replaceAll(time -> format.format(OffsetDateTime.parse(time.group())));
  }

  private static String continental(String text) {
    return text.replace(',', ';').replaceAll("(;-?[0-9]+)\\.", "$1,");
  }

  private static Named<byte[]> saved(String name, String text, String charset) {
    return Named.of(name, text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
  }

  static Stream<Named<byte[]>> ways() {
    return Stream.of(
        saved("CSV UTF-8", "\uFEFF" + dated("M/d/yyyy H:mm"), "UTF-8"),
        saved(
            "CSV in Germany",
            continental(dated("dd.MM.yyyy HH:mm")).replace("humidity", "Feuchte außen"),
            "windows-1252"),
        saved("Unicode text", "\uFEFF" + dated("dd/MM/yyyy HH:mm").replace(',', '\t'), "UTF-16LE"),
        saved("short years and AM", dated("M/d/yy h:mm a"), "US-ASCII"),
        saved(
            "a title and empty rows",
            "Load,,,,\n,,,,\n" + SAMPLE.toUpperCase(Locale.ROOT) + ",,,,\n,,,,\n",
            "UTF-8"),
        saved("PowerShell", "#TYPE Row\n" + SAMPLE.replaceAll("[^,\n]+", "\"$0\""), "UTF-16"));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void givesTheSameForecasts(byte[] saved) throws IOException {
    write("data.csv", SAMPLE);
    run(MODEL).succeeded();
    String expected = output("backtest.csv");

    Files.write(folder.resolve("data.csv"), saved);
    run(MODEL).succeeded();

    assertThat(output("backtest.csv")).isEqualTo(expected).hasLineCount(20 * 24);
  }

  @Test
  void aShortFileIsReadAsThatOfTheTrainingWas() {
    String model =
        "data Grid from \"data.csv\" { step 1 day measured load } forecast F { predict Grid.load"
            + " with lag(Grid.load, 1 day) issue daily for 1 day test last 2 days }";
    write(
        "data.csv",
        "date;load\n"
            + IntStream.rangeClosed(1, 20)
                .mapToObj(day -> "%02d/01/2024;1.000,5\n".formatted(day))
                .collect(Collectors.joining()));
    run(model).succeeded();

    Outcome doubtful =
        forecast("--data", write("new.csv", "date;load\n01/02/2024;1.100\n02/02/2024;1.200\n"))
            .succeeded();
    Outcome otherwise =
        forecast("--data", write("new.csv", "date;load\n02/12/2024;1\n02/13/2024;2\n")).succeeded();

    assertThat(doubtful.out()).contains("2024-02-03T00:00:00+00:00,1200");
    assertThat(otherwise.out()).contains("2024-02-14T00:00:00+00:00,2");
    assertThat(otherwise.err()).contains("warning: this file is read with dates: month_first");
  }

  @Test
  void endsStayEndsInAFileThatDoesNotShowIt() {
    String model =
        "data Grid from \"data.csv\" { step 6 hours measured load } forecast F { predict Grid.load"
            + " with lag(Grid.load, 1 day) issue daily for 1 day test last 2 days }";
    write(
        "data.csv",
        "time,load\n"
            + IntStream.range(0, 80)
                .mapToObj(
                    row -> "2024-01-%02d %02d:00,5\n".formatted(1 + row / 4, 6 + 6 * (row % 4)))
                .collect(Collectors.joining()));
    run(model).succeeded();

    Outcome next =
        forecast(
            "--data",
            write(
                "new.csv",
                "time,load\n"
                    + "2024-02-01 00:00,9\n"
                    + "2024-02-01 06:00,1\n"
                    + "2024-02-01 12:00,2\n"
                    + "2024-02-01 18:00,3\n"
                    + "2024-02-02 00:00,4\n"));

    assertThat(Csv.of(next.succeeded().out()).column("forecast"))
        .containsExactly("1", "2", "3", "4");
  }

  @Test
  void aDoubtNamesTheClauseInAModel() {
    write("data.csv", "time,load,temperature,holiday\n01/02/2024,1,1,0\n");

    assertThat(run(MODEL).error())
        .contains("read table(dates: day_first) or read table(dates: month_first)");
    assertThat(check(MODEL.replace("step", "read table(clock: \"Mars\") step")).error())
        .contains("model.fuzzy:2:", "unknown zone 'Mars'");
  }

  @Test
  void initWritesWhatItDetected() throws IOException {
    String rows =
        IntStream.range(0, 24 * 60)
            .mapToObj(
                hour ->
                    "%s;%s;%%s;%s,5\n"
                        .formatted(
                            LocalDate.of(2024, 1, 1)
                                .plusDays(hour / 24)
                                .format(DateTimeFormatter.ofPattern("dd.MM.yyyy")),
                            hour % 24 + 1,
                            100 + hour % 24 + hour % 7))
            .map(row -> row.formatted("Süd") + row.formatted("Nord"))
            .collect(Collectors.joining());
    Path data =
        Files.write(
            folder.resolve("data.csv"),
            ("Lastgang\nDatum;Stunde;Netz;Last\n" + rows).getBytes(StandardCharsets.ISO_8859_1));
    Path model = folder.resolve("model.fuzzy");

    loadfc("init", data, "--where", "Netz=Süd", "--out", model).succeeded();

    assertThat(Repository.read(model))
        .contains(
            "// Detected: separator semicolon; header on line 2",
            "read table(encoding: \"windows-1252\", decimal: comma, dates: day_first, stamps: end)",
            "time from \"Datum\", \"Stunde\"",
            "where \"Netz\" is \"Süd\"");
    loadfc("format", "--check", model).succeeded();
    loadfc("run", model, "--out", folder.resolve("out")).succeeded();
    assertThat(backtest().column("actual").get(0)).isEqualTo("102.5");
  }

  @Test
  void initTakesTheStepOfTheLoadAndWarnsOfARegister() {
    Path data =
        hourly(
            "UTC",
            "2024-01-01",
            60,
            "load,heat",
            time ->
                (time.getHour() % 2 == 0 ? 24 * time.getDayOfYear() + time.getHour() : "") + ",5");

    Outcome outcome = loadfc("init", data, "--out", folder.resolve("model.fuzzy")).succeeded();

    assertThat(outcome.out()).contains("steps of 2 hours");
    assertThat(outcome.err()).contains("'load' never falls");
  }

  @Test
  void inspectNamesEachFaultWithItsLine() {
    List<String> rows = new ArrayList<>(List.of("time,load"));
    for (int hour = 0; hour < 200; hour++) {
      int load = hour == 20 ? 0 : hour == 50 ? 900 : hour >= 70 && hour < 80 ? 111 : 100 + hour % 5;
      rows.add(LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour == 100 ? 99 : hour) + "," + load);
    }

    assertThat(loadfc("inspect", write("data.csv", String.join("\n", rows))).succeeded().out())
        .contains(
            "2024-01-01T00:00:00+00:00 to 2024-01-09T07:00:00+00:00, 200 rows, step 1 hour",
            ":22: warning: 1 zero",
            ":52: warning: 1 spike",
            ":72: warning: 1 flat line",
            ":102: warning: 1 duplicate row",
            ":103: warning: 1 row missing");
  }
}
