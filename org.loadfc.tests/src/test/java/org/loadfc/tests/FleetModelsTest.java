package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.job.DataFiles;
import org.loadfc.runtime.store.FleetFile;
import org.loadfc.runtime.store.ModelFile;

/** The stored models of a fleet. */
class FleetModelsTest extends FleetFixture {
  @BeforeEach
  void train() {
    write("data.csv", rows("north", "south", "west"));
    run(MODEL).succeeded();
  }

  @Test
  void oneSeriesComesOutAsAnOrdinaryModel() {
    Path one = folder.resolve("one.json");
    loadfc("convert", models(), one, "--key", "south").succeeded();
    assertThat(tree(Repository.read(one)))
        .isEqualTo(tree(output("models.jsonl").lines().toList().get(2)).get("model"));
    String forecast = apply("forecast", one).succeeded().out();
    assertThat(Csv.of(forecast).rows())
        .isEqualTo(rowsOf("south", Csv.of(apply("forecast", models()).out())));
    assertThat(apply("forecast", models(), "--key", "south").succeeded().out()).isEqualTo(forecast);
    assertThat(
            apply("explain", models(), "--key", "south", "--time", "2024-03-11").succeeded().out())
        .contains("heat")
        .isEqualTo(apply("explain", one, "--time", "2024-03-11").out());

    Path text = folder.resolve("south.fuzzy");
    loadfc("convert", models(), text, "--key", "south").succeeded();
    assertThat(Repository.read(text)).contains("where \"feeder\" is \"south\"");

    run(MODEL, "--key", "south").succeeded();
    assertThat(output("model.json")).isEqualTo(Repository.read(one));
  }

  @Test
  void whatNeedsOneSeriesAsksForIt() {
    assertThat(
            List.of(
                apply("explain", models(), "--time", "2024-03-11"),
                loadfc("convert", models(), folder.resolve("x.fuzzy"))))
        .allMatch(
            outcome ->
                outcome.status() == 2 && outcome.err().contains("choose a series with --key"));
    assertThat(List.of(apply("forecast", models(), "--key", "soth"), run(MODEL, "--key", "soth")))
        .allMatch(
            outcome ->
                outcome.error().contains("there is no series 'soth'; did you mean 'south'?"));
    assertThatThrownBy(() -> ModelFile.read(models()))
        .hasMessageContaining("holds the models of a fleet");
    Fleet fleet =
        Fleet.of(
            FleetFile.spec(output("models.jsonl").lines().findFirst().orElseThrow(), models()));
    assertThatThrownBy(
            () ->
                DataFiles.read(
                    fleet.project(), fleet.forecast(), block -> folder.resolve(block.file())))
        .hasMessageContaining("'Grid' is a fleet by 'feeder'");
  }

  @Test
  void aDamagedFileIsRefusedWithItsLine() {
    assertThat(error(text -> text.replace("\"loadfcFleet\": 1", "\"loadfcFleet\": 2")))
        .contains("use a later release");
    assertThat(error(text -> text.replace("\"by\": \"feeder\"", "\"by\": null")))
        .contains("changed.jsonl:1: error: these models are damaged");
    assertThat(error(text -> text.replace("{\"series\": 3}\n", "")))
        .contains("changed.jsonl:5: error: these models are damaged or cut short");
    assertThat(error(text -> text.replaceFirst("\\{\"key\": \"west.*\n", "")))
        .contains("changed.jsonl:4: error");
    assertThat(
            error(
                text ->
                    text.replace("{\"key\": \"south\", \"model", "{\"key\": \"alpha\", \"model")))
        .contains("changed.jsonl:3: error");
  }

  @Test
  void aDamagedModelCostsOnlyItsOwnForecast() {
    for (String damaged :
        List.of(
            output("models.jsonl").replaceFirst("(\\{\"key\": \"south\", .{500}).*", "$1"),
            output("models.jsonl").replace("\"key\": \"south\"}", "\"key\": \"north\"}"))) {
      Outcome outcome = apply("forecast", write("changed.jsonl", damaged));
      assertThat(outcome.error()).startsWith("series 'south': error: changed.jsonl:3: ");
      assertThat(Csv.of(outcome.out()).column("key")).containsExactly("north", "west");
    }
  }

  private String error(UnaryOperator<String> damage) {
    return apply("forecast", write("changed.jsonl", damage.apply(output("models.jsonl")))).error();
  }
}
