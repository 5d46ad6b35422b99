package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every country of the World Bank's file, as one fleet. */
class RealFleetTest extends CommandLineTest {
  private static final String MODEL =
      """
      data Countries from "worldbank_annual.csv" {
          step 1 year
          by code
          measured consumption from "consumption_gwh"
      }
      model Grey = grey() { output consumption = Countries.consumption }
      forecast YearAhead {
          predict Countries.consumption with Grey
          issue yearly for 1 year
          test 2015-01-01..2022-12-31
          compare last_known(Countries.consumption)
      }
      """;

  @Test
  void everyCountryIsScoredOrReported() {
    Path file = Repository.realData("worldbank_annual.csv");
    Csv data = Csv.of(Repository.read(file));
    Outcome outcome = run(MODEL, "--data", file);
    Csv scores = Csv.of(output("scores.csv"));
    assertThat(scores.column("key")).hasSize(193).containsAll(data.column("code"));

    // Kosovo's rows end in 2014, and South Sudan's start in 2012.
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(scores.where("status", "failed"::equals).column("key"))
        .containsExactly("SSD", "XKX");
    assertThat(outcome.err())
        .contains(
            "series 'XKX': error: the test period, from 2015-01-01, lies outside the data",
            "series 'SSD': error: ");

    // The rival's error follows from the file alone.
    for (String code : scores.where("status", "ok"::equals).column("key")) {
      double[] values =
          data.where("code", code::equals)
              .where(
                  "year", year -> Integer.parseInt(year) >= 2014 && Integer.parseInt(year) <= 2022)
              .numbers("consumption_gwh");
      double errors =
          IntStream.range(1, values.length)
              .mapToDouble(year -> Math.abs(values[year] - values[year - 1]))
              .sum();
      assertThat(
              scores.where("key", code::equals)
                  .numbers("wape last_known(Countries.consumption)")[0])
          .as(code)
          .isEqualTo(100 * errors / Arrays.stream(values).skip(1).sum(), within(1e-6));
    }
    assertThat(
            Csv.of(loadfc("forecast", folder.resolve("out/models.jsonl"), "--data", file).out())
                .column("key"))
        .hasSize(191)
        .doesNotHaveDuplicates();
  }
}
