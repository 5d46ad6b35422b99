package org.loadfc.runtime.fuzzy;

import java.util.Arrays;

/** What a term is: a fuzzy set, or the function of a Sugeno output. */
public sealed interface Shape permits FuzzySet, Shape.Constant, Shape.Linear, FormulaShape {
  /** What a rule that concludes this term adds to a weighted average. */
  double value(double[] inputs);

  /** A Sugeno output of order 0. */
  record Constant(double value) implements Shape {
    @Override
    public double value(double[] inputs) {
      return value;
    }
  }

  /** A Sugeno output of order 1. A swarm makes millions of these, so the slopes are not boxed. */
  final class Linear implements Shape {
    private final double[] slopes;
    private final double intercept;

    public Linear(double[] slopes, double intercept) {
      this.slopes = slopes.clone();
      this.intercept = intercept;
    }

    public int inputs() {
      return slopes.length;
    }

    public double slope(int input) {
      return slopes[input];
    }

    public double intercept() {
      return intercept;
    }

    @Override
    public double value(double[] inputs) {
      double sum = intercept;
      for (int input = 0; input < slopes.length; input++) {
        sum += slopes[input] * inputs[input];
      }
      return sum;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Linear linear
          && Arrays.equals(slopes, linear.slopes)
          && Double.compare(intercept, linear.intercept) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(slopes) + Double.hashCode(intercept);
    }
  }
}
