package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadfc.runtime.job.Run;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;

/** What must hold for every example. */
class ExamplesTest extends CommandLineTest {
  static List<Path> examples() {
    return Repository.files("examples", ".fuzzy");
  }

  static List<ExampleRun> forecasts() {
    return ExampleRun.all();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isFormattedAndGivesNoMessage(Path example) {
    assertThat(loadfc("check", example).succeeded().out()).isEmpty();
    loadfc("format", "--check", example).succeeded();
  }

  @ParameterizedTest
  @MethodSource("forecasts")
  void givesTheSameBytesOnAnyNumberOfThreads(ExampleRun example) {
    run(example.text(), "--threads", 1).succeeded();
    assertThat(Run.FILES)
        .allSatisfy(
            name -> assertThat(output(name).equals(example.output(name))).as(name).isTrue());
  }

  @ParameterizedTest
  @MethodSource("forecasts")
  void changingWhatIsMeasuredAfterAMomentChangesNoForecastIssuedUpToIt(ExampleRun example) {
    Csv file = Csv.of(Repository.read(example.dataFile()));
    for (ForecastSpec forecast : example.project().all(ForecastSpec.class)) {
      if (forecast.equals(example.forecast())) {
        assertNoFutureIsRead(
            example, forecast.name(), Csv.of(example.output("backtest.csv")), file);
      } else {
        run(example.text(), "--forecast", forecast.name()).succeeded();
        assertNoFutureIsRead(example, forecast.name(), backtest(), file);
      }
    }
  }

  private void assertNoFutureIsRead(ExampleRun example, String forecast, Csv honest, Csv file) {
    DataSpec data = example.data();
    List<String> issues = honest.column("issued").stream().distinct().toList();
    Random random = new Random(1);
    // The first issue tests the training; a later one tests the forecasts that follow.
    for (String issue : List.of(issues.get(0), issues.get(1 + random.nextInt(issues.size() - 1)))) {
      run(
              example.text(),
              "--forecast",
              forecast,
              "--data",
              data.name() + "=" + write("changed.csv", changedFrom(issue, file, data, random)))
          .succeeded();
      Predicate<String> upToIt = time -> issues.indexOf(time) <= issues.indexOf(issue);
      Csv changed = backtest();
      assertThat(changed.column("actual")).isNotEqualTo(honest.column("actual"));
      for (String column : honest.header().subList(3, honest.header().size())) {
        // A figure that is labelled as hindsight must change, which also shows that this test can
        // fail.
        assertThat(
                changed
                    .where("issued", upToIt)
                    .column(column)
                    .equals(honest.where("issued", upToIt).column(column)))
            .as(column + " up to " + issue)
            .isEqualTo(!column.contains("[hindsight]"));
      }
    }
  }

  private static String changedFrom(String issue, Csv file, DataSpec data, Random random) {
    Set<String> ahead =
        data.columns().stream()
            .filter(column -> column.known() == ColumnSpec.Known.AHEAD)
            .map(ColumnSpec::header)
            .collect(Collectors.toSet());
    assertThat(data.columns())
        .noneMatch(
            column ->
                column.known() == ColumnSpec.Known.MEASURED && ahead.contains(column.header()));
    List<Integer> measured =
        data.columns().stream()
            .filter(column -> column.known() == ColumnSpec.Known.MEASURED)
            .map(column -> file.header().indexOf(column.header()))
            .toList();
    StringJoiner text = new StringJoiner("\n", "", "\n").add(String.join(",", file.header()));
    for (List<String> row : file.rows()) {
      List<String> cells = new ArrayList<>(row);
      // Issues are at midnight, so the dates decide.
      if ((row.get(0) + "-01-01").substring(0, 10).compareTo(issue.substring(0, 10)) >= 0) {
        measured.stream()
            .filter(index -> !row.get(index).isEmpty())
            .forEach(
                index ->
                    cells.set(
                        index,
                        String.valueOf(
                            Double.parseDouble(row.get(index)) * (1.2 + random.nextDouble()))));
      }
      text.add(String.join(",", cells));
    }
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("forecasts")
  void theConvertedModelLearnsNothingAndForecastsAlike(ExampleRun example) {
    Path tuned = folder.resolve("tuned.fuzzy");
    loadfc("convert", example.out().resolve("model.json"), tuned).succeeded();
    loadfc("format", "--check", tuned).succeeded();
    String text = Repository.read(tuned);
    assertThat(text).doesNotContainPattern("(?m)^ +(learn|tune|select|per) ");

    Outcome outcome = run(text, "--data", example.dataFile()).succeeded();
    assertThat(outcome.err()).doesNotContain("training row");
    Csv expected = Csv.of(example.nextForecast());
    Csv found = Csv.of(forecast("--data", example.dataFile()).succeeded().out());
    assertThat(found.column("time")).isEqualTo(expected.column("time")).isNotEmpty();
    assertThat(found.column("forecast")).isEqualTo(expected.column("forecast"));

    Path again = folder.resolve("again.fuzzy");
    loadfc("convert", folder.resolve("out/model.json"), again).succeeded();
    assertThat(Repository.read(again).equals(text)).as("converting again changes nothing").isTrue();
  }

  @Test
  void aLiveForecastIsTheBacktestsForecastOfThatDay() {
    String model = Repository.quick(Repository.ROOT.resolve("examples/fuzzy-pso.fuzzy"));
    run(model, "--test", "2024-10-27..2024-10-31").succeeded();
    List<String> tested = backtest().at("2024-10-27").column("forecast");
    String before =
        Repository.read(Repository.SHORT_SAMPLE)
            .lines()
            .takeWhile(line -> !line.startsWith("2024-10-27"))
            .collect(Collectors.joining("\n"));
    run(model, "--data", write("before.csv", before)).succeeded();
    assertThat(
            Csv.of(forecast("--data", Repository.SAMPLE, "--at", "2024-10-27").succeeded().out())
                .column("forecast"))
        .hasSize(25)
        .isEqualTo(tested);
  }
}
