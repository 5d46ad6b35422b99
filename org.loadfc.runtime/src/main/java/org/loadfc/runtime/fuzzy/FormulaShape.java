package org.loadfc.runtime.fuzzy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.loadfc.runtime.catalogue.Catalogue;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Refusal;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.Expr;

/** A Sugeno output that is any arithmetic on the inputs. It is NaN where that is undefined. */
public final class FormulaShape implements Shape {
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.of(
          "abs", Math::abs,
          "sqrt", Math::sqrt,
          "log", StrictMath::log,
          "exp", StrictMath::exp,
          "sin", StrictMath::sin,
          "cos", StrictMath::cos,
          "tan", StrictMath::tan);
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("power", StrictMath::pow, "min", Math::min, "max", Math::max);

  private final Expr body;
  private final List<String> inputs;
  private final ToDoubleFunction<double[]> function;

  /** Refuses unknown names, and all that has to do with time. */
  FormulaShape(Expr body, List<String> inputs) {
    this.body = body;
    this.inputs = List.copyOf(inputs);
    this.function = compile(body);
  }

  /** The functions that a formula may call. */
  public static List<String> functions() {
    return Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream()).sorted().toList();
  }

  public Expr body() {
    return body;
  }

  @Override
  public double value(double[] values) {
    double value = function.applyAsDouble(values);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private ToDoubleFunction<double[]> compile(Expr expr) {
    if (expr instanceof Expr.Num num) {
      return values -> num.value();
    } else if (expr instanceof Expr.Percent percent) {
      return values -> percent.value() / 100;
    } else if (expr instanceof Expr.Word word) {
      int input = inputs.indexOf(word.word());
      if (input < 0) {
        throw new Refusal(
            expr, "'" + word.word() + "' is no input; " + Wording.suggest(word.word(), inputs));
      }
      return values -> values[input];
    } else if (expr instanceof Expr.Negate negate) {
      return unary(value -> -value, negate.operand());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(operator(binary.operator()), binary.left(), binary.right());
    } else if (expr instanceof Expr.Call call) {
      DoubleUnaryOperator unary = UNARY.get(call.name());
      DoubleBinaryOperator binary = BINARY.get(call.name());
      if (unary != null) {
        return unary(unary, operands(call, 1).get(0));
      } else if (binary != null) {
        return binary(binary, operands(call, 2).get(0), operands(call, 2).get(1));
      }
    }
    throw new Refusal(
        expr,
        (expr instanceof Expr.Call call ? "'" + call.name() + "'" : ExprText.of(expr))
            + " cannot be part of a formula; use numbers, inputs, + - * / and "
            + Wording.list(functions()));
  }

  private static List<Expr> operands(Expr.Call call, int count) {
    if (call.arguments().size() != count
        || call.arguments().stream().anyMatch(argument -> argument.name() != null)) {
      throw new Refusal(
          call,
          "in a formula, "
              + call.name()
              + " takes "
              + Wording.count(count, "argument")
              + " without a name; write "
              + Catalogue.entry(Role.FUNCTION, call).signature());
    }
    return call.arguments().stream().map(Argument::value).toList();
  }

  private static DoubleBinaryOperator operator(Expr.Operator operator) {
    return switch (operator) {
      case PLUS -> (a, b) -> a + b;
      case MINUS -> (a, b) -> a - b;
      case TIMES -> (a, b) -> a * b;
      case DIVIDE -> (a, b) -> a / b;
    };
  }

  private ToDoubleFunction<double[]> unary(DoubleUnaryOperator operator, Expr operand) {
    ToDoubleFunction<double[]> inner = compile(operand);
    return values -> operator.applyAsDouble(inner.applyAsDouble(values));
  }

  private ToDoubleFunction<double[]> binary(DoubleBinaryOperator operator, Expr left, Expr right) {
    ToDoubleFunction<double[]> first = compile(left);
    ToDoubleFunction<double[]> second = compile(right);
    return values ->
        operator.applyAsDouble(first.applyAsDouble(values), second.applyAsDouble(values));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FormulaShape formula
        && body.equals(formula.body)
        && inputs.equals(formula.inputs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(body, inputs);
  }
}
