package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.loadfc.dsl.FuzzyCompiler;
import org.loadfc.runtime.fleet.Fleet;
import org.loadfc.runtime.fleet.FleetRun;

/** A run that is interrupted after three of five series, and started again. */
class FleetResumeTest extends FleetFixture {
  private static final String ROWS =
      rows("a", "b", "c", "d", "e").replaceFirst("(2024-01-03,b,)\\d+", "$1oops");

  private Path journal;

  @BeforeEach
  void interrupt() {
    write("data.csv", ROWS);
    journal = folder.resolve("out").resolve(FleetRun.JOURNAL);
    assertThatThrownBy(
            () ->
                runUntil(
                    3,
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.resolve("out").toFile().list()).containsExactly(FleetRun.JOURNAL);
  }

  private void runUntil(int series, Runnable then) {
    Fleet fleet =
        Fleet.of(new FuzzyCompiler().compile(write("model.fuzzy", MODEL)).project().orElseThrow());
    FleetRun.run(
        fleet,
        block -> folder.resolve(block.file()),
        folder.resolve("out"),
        2,
        new FleetRun.Listener() {
          @Override
          public void done(long done, long of) {
            if (done == series) {
              then.run();
            }
          }
        });
  }

  /** However much is kept, the outputs are those of a run from the start. */
  private void assertKeeps(int series, String model) {
    Outcome resumed = run(model);
    assertThat(resumed.err().lines().filter(line -> line.startsWith("Resuming")))
        .isEqualTo(
            series == 0
                ? List.of()
                : List.of("Resuming after " + series + " series of an interrupted run"));
    assertThat(journal).doesNotExist();
    List<String> outputs = outputs();
    Outcome fresh = run(model, "--threads", 1);
    assertThat(fresh.err()).doesNotContain("Resuming");
    assertThat(outputs()).isEqualTo(outputs);
    assertThat(List.of(resumed.out(), resumed.error()))
        .isEqualTo(List.of(fresh.out(), fresh.error()));
  }

  @Test
  void goesOnWhereItStopped() {
    assertKeeps(3, MODEL);
  }

  @Test
  void dropsAResultThatIsHalfWritten() throws IOException {
    byte[] bytes = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(bytes, bytes.length - 10));
    assertKeeps(2, MODEL);
  }

  @Test
  void dropsAResultThatIsDamaged() throws IOException {
    byte[] bytes = Files.readAllBytes(journal);
    bytes[bytes.length - 100] ^= 1;
    Files.write(journal, bytes);
    assertKeeps(2, MODEL);
  }

  @Test
  void keepsNothingOfAnotherModel() {
    assertKeeps(0, MODEL.replace("last 10 days", "last 11 days"));
  }

  @Test
  void keepsNothingOfOtherWeather() {
    write(
        "weather.csv",
        Repository.read(folder.resolve("weather.csv")).replace("2024-01-02,7", "2024-01-02,8"));
    assertKeeps(0, MODEL);
  }

  @Test
  void keepsOnlyWhatComesBeforeASeriesWithOtherRows() {
    write("data.csv", ROWS.replace("2024-01-05,c,1", "2024-01-05,c,2"));
    assertKeeps(2, MODEL);
  }

  @Test
  void refusesASecondRunIntoTheSameFolder() {
    List<String> errors = new ArrayList<>();
    runUntil(4, () -> errors.add(run(MODEL).error()));
    assertThat(errors).singleElement().asString().contains("another run is writing to this folder");
    assertThat(scores().rows()).hasSize(5);
  }
}
