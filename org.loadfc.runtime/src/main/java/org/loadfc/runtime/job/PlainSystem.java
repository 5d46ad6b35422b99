package org.loadfc.runtime.job;

import java.util.Arrays;
import org.loadfc.runtime.fuzzy.RangePolicy;
import org.loadfc.runtime.fuzzy.SystemSpecs;
import org.loadfc.runtime.fuzzy.fast.Engine;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.FuzzySpec;
import org.loadfc.runtime.spec.Input;

/**
 * A system that is bound to no series, with its policies for ranges and its fallbacks. Immutable.
 */
public final class PlainSystem {
  private final FuzzySpec spec;
  private final Engine engine;

  public PlainSystem(FuzzySpec spec) {
    this.spec = spec;
    this.engine = new Engine(SystemSpecs.build(spec));
  }

  /** NaN where an input is NaN, or where no rule fires and there is no fallback. */
  public double[] evaluate(double[] row) {
    return withFallbacks(row, infer(row));
  }

  /** What the rules alone give. */
  double[] infer(double[] row) {
    double[] admitted = row.clone();
    for (int index = 0; index < Math.min(row.length, spec.inputs().size()); index++) {
      admitted[index] = admit(spec.inputs().get(index), row[index]);
    }
    return engine.evaluate(admitted);
  }

  /** Fills in the outputs for which no rule fired, and returns them. */
  double[] withFallbacks(double[] row, double[] outputs) {
    for (int output = 0; output < outputs.length; output++) {
      if (Double.isNaN(outputs[output]) && Arrays.stream(row).noneMatch(Double::isNaN)) {
        outputs[output] = fallback(output);
      }
    }
    return outputs;
  }

  /** The same for whole columns, on the fast path. */
  public double[][] evaluate(double[][] columns) {
    double[][] admitted = columns.clone();
    for (int index = 0; index < Math.min(columns.length, spec.inputs().size()); index++) {
      admitted[index] = admit(spec.inputs().get(index), columns[index]);
    }
    double[][] outputs = engine.evaluate(admitted);
    for (int output = 0; output < outputs.length; output++) {
      double fallback = fallback(output);
      for (int row = 0; !Double.isNaN(fallback) && row < outputs[output].length; row++) {
        if (Double.isNaN(outputs[output][row]) && isComplete(columns, row)) {
          outputs[output][row] = fallback;
        }
      }
    }
    return outputs;
  }

  private double fallback(int output) {
    return spec.outputs().get(output).fallback() instanceof Expr.Num num ? num.value() : Double.NaN;
  }

  private static boolean isComplete(double[][] columns, int row) {
    return Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[row]));
  }

  /** The caller's array is copied only if a value has to change. */
  private static double[] admit(Input input, double[] column) {
    if (input.outside() == Input.Outside.EXTEND) {
      return column;
    }
    double[] admitted = column;
    for (int row = 0; row < column.length; row++) {
      if (RangePolicy.isOutside(input, column[row])) {
        admitted = admitted == column ? column.clone() : admitted;
        admitted[row] = admit(input, column[row]);
      }
    }
    return admitted;
  }

  private static double admit(Input input, double value) {
    if (RangePolicy.refuses(input, value)) {
      throw new Refusal(input, RangePolicy.refusal(input, value));
    }
    return RangePolicy.admit(input, value);
  }
}
