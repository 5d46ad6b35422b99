package org.loadfc.runtime.fuzzy.fast;

import org.loadfc.runtime.fuzzy.FuzzySystem;
import org.loadfc.runtime.fuzzy.ReferenceEngine;
import org.loadfc.runtime.problem.Wording;

/**
 * A system made ready for many evaluations. Immutable, so threads can share it. An output is NaN
 * where an input is NaN or no rule fires. Inputs are used as they are: {@code RangePolicy} and the
 * outputs' fallbacks are the caller's.
 */
public final class Engine {
  private final int inputs;
  private final int outputs;
  private final ReferenceEngine reference;

  public Engine(FuzzySystem system) {
    inputs = system.inputs().size();
    outputs = system.outputs().size();
    reference = new ReferenceEngine(system);
  }

  /** One value for each output, exact: the reference's, in {@code double}. */
  public double[] evaluate(double[] row) {
    requireInputs(row.length);
    return reference.evaluate(row);
  }

  /**
   * One column for each output, from one column for each input, good to 1e-4 of the output's range.
   * A row's result does not depend on the other rows.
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
    double[] values = new double[inputs];
    for (int row = 0; row < rows; row++) {
      for (int input = 0; input < inputs; input++) {
        values[input] = columns[input][row];
      }
      double[] found = evaluate(values);
      for (int output = 0; output < outputs; output++) {
        results[output][row] = found[output];
      }
    }
    return results;
  }

  private void requireInputs(int given) {
    if (given != inputs) {
      throw new IllegalArgumentException(
          "the system has " + Wording.count(inputs, "input") + ", not " + given);
    }
  }
}
