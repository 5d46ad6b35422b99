package org.loadfc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One JMH run of {@link PeerBenchmark} over the systems of a folder, as a Markdown table. */
public final class Speed {
  private Speed() {}

  public static void main(String[] args) throws IOException, RunnerException {
    String[] files = args.length == 1 ? systems(Path.of(args[0])) : new String[0];
    if (files.length == 0) {
      System.err.println("usage: Speed FOLDER, which holds .fll files, and rowsN.txt for N inputs");
      System.exit(2);
    }
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(PeerBenchmark.class.getName())
                    .param("file", files)
                    .shouldFailOnError(true)
                    .build())
            .run();
    System.out.println(
        "\n| System | jfuzzylite | Single row | Batch | Batch without the Vector API |\n"
            + "| --- ".repeat(5)
            + "|");
    for (String file : files) {
      int rows = new Contest(Path.of(file)).rows.length;
      double peer = score(results, file, "peer");
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,.0f ns | %s | %s | %s |%n",
          Path.of(file).getFileName(),
          peer,
          cell(score(results, file, "row"), peer),
          cell(score(results, file, "batch") / rows, peer),
          cell(score(results, file, "batchWithoutVectorApi") / rows, peer));
    }
  }

  private static String[] systems(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return new String[0];
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".fll"))
          .sorted()
          .toArray(String[]::new);
    }
  }

  private static double score(Collection<RunResult> results, String file, String method) {
    return results.stream()
        .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
        .filter(result -> result.getParams().getParam("file").equals(file))
        .findFirst()
        .orElseThrow()
        .getPrimaryResult()
        .getScore();
  }

  private static String cell(double nanoseconds, double peer) {
    return String.format(Locale.ROOT, "%,.0f ns, %,.0f times", nanoseconds, peer / nanoseconds);
  }
}
