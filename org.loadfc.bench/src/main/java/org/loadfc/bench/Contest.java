package org.loadfc.bench;

import com.fuzzylite.Engine;
import com.fuzzylite.imex.FllImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.NumberRows;
import org.loadfc.runtime.exchange.Format;
import org.loadfc.runtime.exchange.Imported;
import org.loadfc.runtime.job.PlainSystem;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;

/**
 * One {@code .fll} file as loadfc and jfuzzylite each read it, with the rows of {@code rowsN.txt}
 * beside it, where N is the number of inputs.
 */
final class Contest {
  private static final double TOLERANCE = 1e-5;

  /** What generated Java calls, so ranges and fallbacks are included. */
  final PlainSystem system;

  final double[][] rows;
  final double[][] columns;
  private final Engine peer;

  Contest(Path file) throws IOException {
    FuzzySpec spec = new Imported(file, Format.FLL).project().all(FuzzySpec.class).get(0);
    system = new PlainSystem(spec);
    peer = new FllImporter().fromFile(file.toFile());
    NumberRows read =
        NumberRows.read(
            file.resolveSibling("rows" + spec.inputs().size() + ".txt"),
            spec.inputs().stream().map(Input::name).toList());
    rows = IntStream.range(0, read.size()).mapToObj(read::row).toArray(double[][]::new);
    columns = new double[spec.inputs().size()][];
    Arrays.setAll(columns, input -> Arrays.stream(rows).mapToDouble(row -> row[input]).toArray());
  }

  /** The first output, by jfuzzylite. */
  double peer(double[] row) {
    for (int input = 0; input < row.length; input++) {
      peer.getInputVariable(input).setValue(row[input]);
    }
    peer.process();
    return peer.getOutputVariable(0).getValue();
  }

  /** Fails unless single rows and the batch both have the peer's mean of the first output. */
  void requireAgreement() {
    double expected = mean(Arrays.stream(rows).mapToDouble(this::peer));
    double single = mean(Arrays.stream(rows).mapToDouble(row -> system.evaluate(row)[0]));
    double batch = mean(Arrays.stream(system.evaluate(columns)[0]));
    String means = "jfuzzylite " + expected + ", single rows " + single + ", batch " + batch;
    if (!(Math.max(Math.abs(single - expected), Math.abs(batch - expected)) <= TOLERANCE)) {
      throw new IllegalStateException("The mean outputs disagree: " + means);
    }
    System.out.println("Mean outputs: " + means);
  }

  /** Over the rows in which a rule fires. */
  private static double mean(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }
}
