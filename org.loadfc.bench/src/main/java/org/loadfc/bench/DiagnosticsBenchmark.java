package org.loadfc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Marker;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time from an edit to its markers, in a file with a full grid of written rules, a data file
 * and a forecast. Each edit is timed alone, from the fourth on. The JVM is set up as for {@code
 * lsp}.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 20)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-Xms128m", "-XX:TieredStopAtLevel=1"})
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class DiagnosticsBenchmark {
  private static final String MODEL =
      """
      data Grid from "grid.csv" {
          step 1 hour
          measured load
          ahead temperature
      }

      fuzzy Written {
          input hour = hour_of_day() in 0..24 { %s }
          input heat = Grid.temperature in -10..40 { %s }
          input day = lag(Grid.load, 1 day) in 0..9000 { %s }
          input week = lag(Grid.load, 1 week) in 0..9000 { %s }
          output load = Grid.load in 0..9000 { %s }
          rules {
      %s    }
      }

      forecast DayAhead {
          predict Grid.load with Written
          issue daily at 00:00 for 1 day
      }
      """;

  @Param({"225", "8000"})
  public int rules;

  /** Whether the edit leaves the last rule half typed; if not, every check runs. */
  @Param({"false", "true"})
  public boolean broken;

  private Editor editor;
  private Path folder;
  private String text;
  private int edits;

  @Setup
  public void write() throws IOException {
    int[] terms = rules == 225 ? new int[] {5, 3, 3, 5} : new int[] {10, 10, 10, 8};
    StringBuilder lines = new StringBuilder();
    for (int rule = 0; rule < rules; rule++) {
      lines.append(
          String.format(
              Locale.ROOT,
              "        if hour is t%d and heat is t%d and day is t%d and week is t%d then load is"
                  + " t%d\n",
              rule / terms[3] / terms[2] / terms[1],
              rule / terms[3] / terms[2] % terms[1],
              rule / terms[3] % terms[2],
              rule % terms[3],
              rule % 5));
    }
    text =
        MODEL.formatted(
            terms(terms[0]),
            terms(terms[1]),
            terms(terms[2]),
            terms(terms[3]),
            terms(5),
            lines + "EDIT\n");
    folder = Files.createTempDirectory("loadfc");
    Files.writeString(folder.resolve("grid.csv"), "time,load,temperature\n");
    editor = new Editor();
  }

  private static String terms(int count) {
    return IntStream.range(0, count)
        .mapToObj(term -> "t" + term)
        .collect(Collectors.joining(", ", "", " = gauss"));
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(folder.resolve("grid.csv"));
    Files.delete(folder);
  }

  @Benchmark
  public List<Marker> diagnostics() {
    Path file = folder.resolve("model.fuzzy");
    editor.open(file, text.replace("EDIT", (broken ? "if hour is t" : "weight 0.9") + ++edits));
    List<Marker> markers = editor.diagnostics(file);
    if (markers.size() != (broken ? 1 : 0)) {
      throw new IllegalStateException("Not the markers that were meant: " + markers);
    }
    return markers;
  }
}
