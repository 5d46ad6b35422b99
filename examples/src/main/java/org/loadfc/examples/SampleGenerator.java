package org.loadfc.examples;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the generated files. The short-term sample has two years of hourly load, and a further
 * week of weather.
 */
public final class SampleGenerator {
  private static final long SEED = 7;
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);
  private static final LocalDate LAST_DAY_WITH_LOAD = LocalDate.of(2024, 12, 31);
  private static final int DAYS_AHEAD = 7;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

  private SampleGenerator() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: SampleGenerator EXAMPLES_FOLDER");
      System.exit(2);
    }
    String sample = csv();
    Files.writeString(Path.of(args[0], "data/sample.csv"), sample);
    Files.writeString(Path.of(args[0], "maven-app/data/generated.csv"), lastMonths(sample));
    Files.writeString(Path.of(args[0], "data/history.csv"), HistoryGenerator.csv());
    Files.writeString(Path.of(args[0], "data/feeders.csv"), FeederGenerator.csv(sample));
    Files.writeString(Path.of(args[0], "data/annual.csv"), EconomyGenerator.csv());
  }

  /** For the Maven project, which must work wherever it is copied. */
  private static String lastMonths(String sample) {
    return sample.substring(0, sample.indexOf('\n'))
        + sample.substring(sample.indexOf("\n2024-08-01"));
  }

  static String csv() {
    Weather weather = new Weather(new Random(SEED));
    Demand demand = new Demand(new Random(SEED + 1), FIRST_DAY);
    StringBuilder csv = new StringBuilder("time,load,temperature,humidity,holiday\n");
    ZonedDateTime end = LAST_DAY_WITH_LOAD.plusDays(DAYS_AHEAD + 1L).atStartOfDay(ZONE);
    for (ZonedDateTime time = FIRST_DAY.atStartOfDay(ZONE);
        time.isBefore(end);
        time = time.plusHours(1)) {
      Weather.Hour hour = weather.next(time);
      LocalDate date = time.toLocalDate();
      csv.append(
          String.join(
              ",",
              TIME.format(time),
              date.isAfter(LAST_DAY_WITH_LOAD) ? "" : tenths(demand.next(time, hour)),
              tenths(hour.temperature()),
              Long.toString(Math.round(hour.humidity())),
              Holidays.name(date).orElse("")));
      csv.append('\n');
    }
    return csv.toString();
  }

  private static String tenths(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).toPlainString();
  }
}
