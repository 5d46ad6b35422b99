package org.loadfc.runtime.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.spec.Expr;

/** Finds the constant or the plane that a formula comes to, if it is one. */
final class Affine {
  private final List<String> inputs;

  private Affine(List<String> inputs) {
    this.inputs = inputs;
  }

  static Optional<Shape> of(Expr body, List<String> inputs) {
    Affine affine = new Affine(inputs);
    return affine
        .factors(body)
        .filter(factors -> Arrays.stream(factors).allMatch(Double::isFinite))
        .map(
            factors ->
                affine.isConstant(factors)
                    ? new Shape.Constant(factors[inputs.size()])
                    : new Shape.Linear(
                        Arrays.copyOf(factors, inputs.size()), factors[inputs.size()]));
  }

  /** A slope for each input, then the intercept. */
  private Optional<double[]> factors(Expr expr) {
    double[] factors = new double[inputs.size() + 1];
    if (expr instanceof Expr.Num num) {
      factors[inputs.size()] = num.value();
    } else if (expr instanceof Expr.Word word) {
      factors[inputs.indexOf(word.word())] = 1;
    } else if (expr instanceof Expr.Negate negate) {
      return factors(negate.operand()).map(operand -> each(input -> -operand[input]));
    } else if (expr instanceof Expr.Binary binary) {
      return factors(binary.left())
          .flatMap(a -> factors(binary.right()).flatMap(b -> combine(binary.operator(), a, b)));
    } else {
      return Optional.empty();
    }
    return Optional.of(factors);
  }

  private Optional<double[]> combine(Expr.Operator operator, double[] a, double[] b) {
    int last = inputs.size();
    return Optional.ofNullable(
        switch (operator) {
          case PLUS -> each(input -> a[input] + b[input]);
          case MINUS -> each(input -> a[input] - b[input]);
          case DIVIDE -> isConstant(b) ? each(input -> a[input] / b[last]) : null;
          case TIMES ->
              isConstant(b)
                  ? each(input -> a[input] * b[last])
                  : isConstant(a) ? each(input -> a[last] * b[input]) : null;
        });
  }

  private double[] each(IntToDoubleFunction factor) {
    return IntStream.rangeClosed(0, inputs.size()).mapToDouble(factor).map(x -> x + 0.0).toArray();
  }

  private boolean isConstant(double[] factors) {
    return Arrays.stream(factors, 0, inputs.size()).allMatch(slope -> slope == 0);
  }
}
