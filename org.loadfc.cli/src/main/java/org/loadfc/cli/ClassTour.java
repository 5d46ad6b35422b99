package org.loadfc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the common commands once on a small file, so that the launcher can archive the classes that
 * they load.
 */
public final class ClassTour {
  private static final int ROWS = 24 * 60;

  private ClassTour() {}

  /** Takes the sample, and a folder to work in. */
  public static void main(String[] args) throws IOException {
    Path data =
        Files.write(
            Path.of(args[1], "tour.csv"),
            Files.readAllLines(Path.of(args[0])).subList(0, ROWS + 1));
    String model = Path.of(args[1], "tour.fuzzy").toString();
    PrintWriter silent = new PrintWriter(new StringWriter());
    Loadfc.run(silent, silent, "init", data.toString(), "--out", model);
    // Two blocks load what eighteen do, in a fraction of the time.
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(model)));
    lines.removeAll(
        lines.stream().filter(line -> line.strip().startsWith("block ")).skip(2).toList());
    Files.write(Path.of(model), lines);
    Loadfc.run(silent, silent, "run", model, "--out", args[1]);
    Loadfc.run(
        silent,
        silent,
        "forecast",
        Path.of(args[1], "model.json").toString(),
        "--data",
        data.toString(),
        "--at",
        "2023-02-20");
  }
}
