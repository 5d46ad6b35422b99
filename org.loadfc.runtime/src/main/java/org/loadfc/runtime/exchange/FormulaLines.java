package org.loadfc.runtime.exchange;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.loadfc.runtime.fuzzy.Shape;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Term;

/**
 * Writes the function of a Sugeno term, in brackets throughout, since tools differ in precedence.
 */
record FormulaLines(Outgoing system, Term term) {
  String of(Expr expr) {
    if (expr instanceof Expr.Num num) {
      return number(num.value());
    } else if (expr instanceof Expr.Percent percent) {
      return number(percent.value() / 100);
    } else if (expr instanceof Expr.Word word) {
      return system.part(word.word()).name();
    } else if (expr instanceof Expr.Negate negate) {
      return "(0 - " + of(negate.operand()) + ")";
    } else if (expr instanceof Expr.Binary binary) {
      return "(" + chain(binary) + ")";
    }
    Expr.Call call = (Expr.Call) expr;
    List<String> operands =
        call.arguments().stream().map(argument -> of(argument.value())).toList();
    if (call.name().equals("power")) {
      return "(" + String.join(" ^ ", operands) + ")";
    }
    return standard()
        ? standard(call.name(), operands.get(0))
        : call.name() + "(" + String.join(", ", operands) + ")";
  }

  // Operators of one rank go from left to right everywhere, so a long sum need not nest.
  private String chain(Expr.Binary binary) {
    String left =
        binary.left() instanceof Expr.Binary inner && isSum(inner) == isSum(binary)
            ? chain(inner)
            : of(binary.left());
    return left + ExprText.sign(binary.operator()) + of(binary.right());
  }

  private static boolean isSum(Expr.Binary binary) {
    return binary.operator() == Expr.Operator.PLUS || binary.operator() == Expr.Operator.MINUS;
  }

  private String standard(String function, String operand) {
    return switch (function) {
      case "sqrt" -> "(" + operand + " ^ 0.5)";
      case "log" -> "LN(" + operand + ")";
      case "min", "max" ->
          throw system.refusal(term, "the function " + function, "write fuzzylite's dialect");
      default -> function.toUpperCase(Locale.ROOT) + "(" + operand + ")";
    };
  }

  String of(Shape.Linear plane) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int input = 0; input < plane.inputs(); input++) {
      sum.add("(" + number(plane.slope(input)) + " * " + system.inputs.get(input).name() + ")");
    }
    return sum.add(number(plane.intercept())).toString();
  }

  private String number(double value) {
    return value < 0 && !standard()
        ? "(0 - " + RuleLines.plain(-value) + ")"
        : RuleLines.plain(value);
  }

  private boolean standard() {
    return system.format == Format.JFUZZYLOGIC_FCL;
  }
}
