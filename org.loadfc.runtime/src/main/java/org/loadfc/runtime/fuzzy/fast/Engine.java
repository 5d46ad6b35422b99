package org.loadfc.runtime.fuzzy.fast;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.problem.Wording;

/**
 * A system made ready for many evaluations. It never changes, and threads can share it. An output
 * is NaN where an input is NaN or no rule fires. Inputs are used as they are: {@code RangePolicy}
 * and the outputs' fallbacks are the caller's.
 */
public final class Engine {
  private final FuzzySystem system;
  private final Supplier<Instructions> instructions;
  private final RowEngine exact;

  /** Made for the first batch, as most callers have none. Threads that race make equal ones. */
  private volatile @Nullable ColumnEngine batches;

  public Engine(FuzzySystem system) {
    this(system, Instructions::best);
  }

  Engine(FuzzySystem system, Supplier<Instructions> instructions) {
    this.system = system;
    this.instructions = instructions;
    this.exact = new RowEngine(system);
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
    ColumnEngine engine = batches;
    if (engine == null) {
      engine = new ColumnEngine(system, instructions.get(), exact);
      batches = engine;
    }
    return engine.evaluate(columns);
  }

  private void requireInputs(int given) {
    int inputs = system.inputs().size();
    if (given != inputs) {
      throw new IllegalArgumentException(
          "the system has " + Wording.count(inputs, "input") + ", not " + given);
    }
  }
}
