package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as their operators publish them. The counts and sums come with the files. */
class ExportsTest extends InspectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          entsoe_ch_2019.csv;  Actual Total Load [MW] - BZN|CH;    Europe/Zurich;   8760;  63405431.00;  2018-12-31T23:00:00Z
          ercot_2020.xlsx;     ERCOT;                              America/Chicago; 8784;  381779599.60; 2020-01-01T06:00:00Z
          smard_2025.csv;      Netzlast [MWh] Originalauflösungen; Europe/Berlin;   12638; 172925565.25; 2024-12-31T23:00:00Z
          neso_2023.csv;       ND;                                 Europe/London;   17520; 456426576.00; 2023-01-01T00:00:00Z
          epias_2016_2018.csv; Tüketim Miktarı (MWh);              Europe/Istanbul; 25728; 837024255.61; 2015-12-31T22:00:00Z
          day_per_row.xlsx;    value;                              UTC;             56921; 206561714;    2005-01-01T00:00:00Z
          steel_2018.csv;      Usage_kWh;                          Asia/Seoul;      35040; 959636.71;    2017-12-31T15:00:00Z
          """)
  void everyValueIsRead(
      String name, String column, String zone, int count, double sum, Instant first) {
    Path file = Repository.ROOT.resolveSibling("shared").resolve("exports").resolve(name);
    assumeTrue(Files.exists(file), "the published files are not beside the checkout: " + file);

    Csv read = Csv.of(inspect(file, "--column", column, "--zone", zone).succeeded().out());

    List<String> values = read.column("value").stream().filter(value -> !value.isEmpty()).toList();
    assertThat(values).hasSize(count);
    assertThat(values.stream().mapToDouble(Double::parseDouble).sum())
        .isCloseTo(sum, within(0.005));
    assertThat(OffsetDateTime.parse(read.column("time").get(0)).toInstant()).isEqualTo(first);
    assertThat(read.column("time").size() - new HashSet<>(read.column("time")).size())
        .isEqualTo(name.startsWith("epias") ? 1 : 0);
  }

  @Test
  void oneCountryOfALongFile() {
    Path file = Repository.realData("worldbank_annual.csv");
    List<String> rows =
        Repository.read(file).lines().filter(line -> line.contains(",CMR,")).toList();

    assertThat(inspect(file).error()).contains("column 'country' tells apart");
    assertThat(Csv.of(inspect(file, "--where", "code=CMR").succeeded().out()).column("value"))
        .isEqualTo(rows.stream().map(row -> row.split(",", -1)[4]).toList());
  }
}
