package org.loadfc.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.loadfc.runtime.fleet.FleetRun;

/** A small fleet of daily series, whose rows take turns. */
abstract class FleetFixture extends CommandLineTest {
  static final int DAYS = 70;
  static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

  static final String MODEL =
      """
      data Grid from "data.csv" { step 1 day  by feeder  measured load }
      data Weather from "weather.csv" { step 1 day  ahead heat }
      fuzzy Rules {
          input heat = Weather.heat { 3 triangle }
          input before = lag(Grid.load, 1 day)
          output load = Grid.load
          inference sugeno
          block all over heat with before
          learn least_squares()
      }
      forecast Next {
          predict Grid.load with Rules
          issue daily at 00:00 for 1 day
          test last 10 days
          compare seasonal_naive(1 day)
      }
      """;

  static int heat(int day) {
    return day * 7 % 11;
  }

  /** The later a series is in the list, the more noise it has. */
  static int load(int series, int day) {
    return 1000 + 20 * heat(day) + (day * day * 31 + series * 17) % 23 * series * series;
  }

  /** The keys are written as they are given, so some need quotes. */
  static String rows(String... keys) {
    StringBuilder csv = new StringBuilder("time,feeder,load\n");
    for (int day = 0; day < DAYS; day++) {
      for (int index = 0; index < keys.length; index++) {
        csv.append(FIRST.plusDays(day) + "," + keys[index] + "," + load(index + 1, day) + "\n");
      }
    }
    return csv.toString();
  }

  @BeforeEach
  void writeWeather() {
    write(
        "weather.csv",
        IntStream.range(0, DAYS + 2)
            .mapToObj(day -> FIRST.plusDays(day) + "," + heat(day) + "\n")
            .collect(Collectors.joining("", "time,heat\n", "")));
  }

  Path models() {
    return folder.resolve("out/models.jsonl");
  }

  Outcome apply(String command, Path model, Object... flags) {
    return loadfc(
        Stream.concat(
                Stream.of(
                    command,
                    model,
                    "--data",
                    folder.resolve("data.csv"),
                    "--data",
                    "Weather=" + folder.resolve("weather.csv")),
                Arrays.stream(flags))
            .toArray());
  }

  Csv scores() {
    return Csv.of(output("scores.csv"));
  }

  List<String> outputs() {
    return FleetRun.FILES.stream().map(this::output).toList();
  }

  /** The rows of one key, without it. */
  static List<List<String>> rowsOf(String key, Csv keyed) {
    return keyed.where("key", key::equals).rows().stream()
        .map(row -> row.subList(1, row.size()))
        .toList();
  }

  static JsonNode tree(String line) {
    try {
      return new ObjectMapper().readTree(line);
    } catch (IOException invalid) {
      throw new UncheckedIOException(invalid);
    }
  }
}
