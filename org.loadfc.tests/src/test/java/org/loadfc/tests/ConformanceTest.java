package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's systems, against the outputs that the tools they were written for gave. */
class ConformanceTest extends CommandLineTest {
  private static List<String> cases() {
    return Repository.read(Repository.shared("conformance/cases.tsv")).lines().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSystemGivesItsTableDirectlyAndAfterConversion(String line) {
    List<String> cells = List.of(line.split("\t", -1));
    Path system = Repository.shared("conformance/" + cells.get(0));
    Path table = Repository.shared("conformance/" + cells.get(1));
    Csv expected = Csv.of(Repository.read(table));
    String direct = loadfc("eval", system, table).succeeded().out();
    Csv found = Csv.of(direct);
    assertThat(found.header()).isEqualTo(expected.header());
    for (String output :
        expected.header().subList(Integer.parseInt(cells.get(2)), expected.header().size())) {
      double[] values = expected.numbers(output);
      double spread =
          Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
      assertThat(found.numbers(output))
          .as(output)
          .containsExactly(values, within(spread * Double.parseDouble(cells.get(3))));
    }
    Path converted = folder.resolve("system.fuzzy");
    loadfc("convert", system, converted).succeeded();
    assertThat(loadfc("eval", converted, table).succeeded().out()).isEqualTo(direct);
    // The one file with thousands of rules would take as long as all others.
    if (Repository.read(converted).length() < 100_000) {
      loadfc("format", "--check", converted).succeeded();
    }
  }

  @Test
  void aFileWithoutATableIsReadOrRefusedAtALine() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Repository.shared("conformance/import-only"))) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    List<Object> check = new ArrayList<>(List.of("check"));
    for (Path file : files) {
      Path converted = folder.resolve(file.getFileName() + ".fuzzy");
      Outcome outcome = loadfc("convert", file, converted);
      if (outcome.status() == 0) {
        check.add(converted);
      } else {
        assertThat(outcome.error())
            .matches(
                ".*:\\d+: error: .*(is not supported|has no (input|output|rule|range)|is a single"
                    + " value).*; .*");
      }
    }
    assertThat(check).hasSize(1 + 38);
    loadfc(check.toArray()).succeeded();
  }
}
