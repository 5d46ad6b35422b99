package org.loadfc.runtime.fuzzy.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.FuzzyVariable;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Range;

/**
 * A system made ready for many evaluations. It never changes, and threads can share it. An output
 * is NaN where an input is NaN or no rule fires. Inputs are used as they are: {@code RangePolicy}
 * and the outputs' fallbacks are the caller's.
 */
public final class Engine {
  /** Each step takes a kilobyte in every thread, and with this many the cache is long lost. */
  private static final int MOST_STEPS = 20_000;

  private final int inputs;
  private final int outputs;
  private final RowEngine exact;
  private final FastEngine fast;
  private final double[] limits;
  private final boolean approximate;

  /** By output; none unless results are kept within their ranges. */
  private final List<Range> clamps;

  /** Scratch space that no call is using. */
  private final Queue<Conveyor> idle = new ConcurrentLinkedQueue<>();

  public Engine(FuzzySystem system) {
    this(system, Instructions.best());
  }

  public Engine(FuzzySystem system, Instructions instructions) {
    inputs = system.inputs().size();
    outputs = system.outputs().size();
    exact = new RowEngine(system);
    FuzzySystem standIn = StandIn.of(system);
    fast = new FastEngine(standIn, instructions, Reach.outputOrigins(standIn));
    limits = Reach.limits(standIn);
    clamps =
        standIn.basic() && system.inference().clamp()
            ? system.outputs().stream().map(FuzzyVariable::bounds).toList()
            : List.of();
    approximate =
        fast.instructions != Instructions.REFERENCE
            && fast.steps() <= MOST_STEPS
            && Arrays.stream(limits).allMatch(limit -> limit >= 0);
  }

  /** One value for each output, exact: the reference's, to the bit. */
  public double[] evaluate(double[] row) {
    requireInputs(row.length);
    return exact.evaluate(row);
  }

  /**
   * One column for each output, from one column for each input, good to about 1e-4 of the output's
   * range. A row's result does not depend on the other rows.
   */
  public double[][] evaluate(double[][] columns) {
    requireInputs(columns.length);
    int rows = columns[0].length;
    for (double[] column : columns) {
      if (column.length != rows) {
        throw new IllegalArgumentException(
            "the columns have " + rows + " and " + column.length + " rows; give them one length");
      }
    }
    double[][] results = new double[outputs][rows];
    if (approximate) {
      Conveyor conveyor =
          Objects.requireNonNullElseGet(idle.poll(), () -> new Conveyor(fast, limits, exact));
      conveyor.run(columns, results);
      idle.add(conveyor);
      clamp(results);
    } else {
      rowByRow(columns, results);
    }
    return results;
  }

  private void clamp(double[][] results) {
    for (int output = 0; output < clamps.size(); output++) {
      Range range = clamps.get(output);
      double[] column = results[output];
      Arrays.setAll(column, row -> Math.max(range.min(), Math.min(range.max(), column[row])));
    }
  }

  private void rowByRow(double[][] columns, double[][] results) {
    double[] values = new double[inputs];
    for (int row = 0; row < columns[0].length; row++) {
      for (int input = 0; input < inputs; input++) {
        values[input] = columns[input][row];
      }
      double[] found = exact.evaluate(values);
      for (int output = 0; output < outputs; output++) {
        results[output][row] = found[output];
      }
    }
  }

  private void requireInputs(int given) {
    if (given != inputs) {
      throw new IllegalArgumentException(
          "the system has " + Wording.count(inputs, "input") + ", not " + given);
    }
  }
}
