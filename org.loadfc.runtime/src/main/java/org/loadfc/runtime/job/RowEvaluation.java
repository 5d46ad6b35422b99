package org.loadfc.runtime.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.loadfc.runtime.data.CsvOutput;
import org.loadfc.runtime.data.NumberRows;
import org.loadfc.runtime.fuzzy.RangePolicy;
import org.loadfc.runtime.parallel.Workers;
import org.loadfc.runtime.problem.Place;
import org.loadfc.runtime.problem.Problem;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;
import org.loadfc.runtime.spec.Output;

/** Evaluates a plain fuzzy system on the rows of a file. */
public final class RowEvaluation {
  private static final int ROWS_PER_PIECE = 512;

  private final FuzzySpec spec;
  private final PlainSystem system;
  private final Path file;
  private final NumberRows rows;
  private final double[][] outputs;

  /** Refuses a row that an input's policy refuses. */
  public RowEvaluation(FuzzySpec spec, Path file, Workers workers) {
    this.spec = spec;
    this.file = file;
    this.rows = NumberRows.read(file, spec.inputs().stream().map(Input::name).toList());
    this.outputs = new double[rows.size()][];
    this.system = new PlainSystem(spec);
    workers.forEach(
        (rows.size() + ROWS_PER_PIECE - 1) / ROWS_PER_PIECE,
        (worker, piece) -> {
          for (int row = piece * ROWS_PER_PIECE;
              row < Math.min(rows.size(), (piece + 1) * ROWS_PER_PIECE);
              row++) {
            outputs[row] = infer(row);
          }
        });
  }

  private double[] infer(int row) {
    try {
      return system.infer(rows.row(row));
    } catch (Refusal outside) {
      throw new Refusal(file, rows.line(row), outside.problem().message());
    }
  }

  private boolean incomplete(int row) {
    return Arrays.stream(rows.row(row)).anyMatch(Double::isNaN);
  }

  /** The inputs, then the outputs. */
  public void write(Appendable out) {
    CsvOutput csv = new CsvOutput(out);
    spec.inputs().forEach(input -> csv.text(input.name()));
    spec.outputs().forEach(output -> csv.text(output.name()));
    csv.endRow();
    for (int row = 0; row < rows.size(); row++) {
      Arrays.stream(rows.row(row)).forEach(csv::number);
      Arrays.stream(system.withFallbacks(rows.row(row), outputs[row].clone())).forEach(csv::number);
      csv.endRow();
    }
  }

  /** A count, with the first line, of each kind of row that was out of the ordinary. */
  public List<Problem> notes() {
    List<Problem> notes = new ArrayList<>();
    count(notes, this::incomplete, "an input is missing", "the outputs are left empty");
    for (int index = 0; index < spec.inputs().size(); index++) {
      int column = index;
      Input input = spec.inputs().get(column);
      count(
          notes,
          row -> RangePolicy.isOutside(input, rows.row(row)[column]),
          "'" + input.name() + "' is outside its range",
          input.outside() == Input.Outside.CLAMP ? "it was clamped" : "it was used as it is");
    }
    for (int index = 0; index < spec.outputs().size(); index++) {
      int column = index;
      Output output = spec.outputs().get(column);
      count(
          notes,
          row -> Double.isNaN(outputs[row][column]) && !incomplete(row),
          "no rule for '" + output.name() + "' fires",
          output.fallback() != null
              ? "its fallback was used"
              : "it is left empty, as it has no fallback");
    }
    return notes;
  }

  private void count(List<Problem> notes, IntPredicate odd, String what, String outcome) {
    int[] found = IntStream.range(0, rows.size()).filter(odd).toArray();
    if (found.length > 0) {
      notes.add(
          new Problem(
              Problem.Severity.WARNING,
              new Place.InFile(file.toString(), rows.line(found[0])),
              what
                  + " in "
                  + Wording.count(found.length, "row")
                  + (found.length > 1 ? ", first here" : "")
                  + "; "
                  + outcome));
    }
  }
}
