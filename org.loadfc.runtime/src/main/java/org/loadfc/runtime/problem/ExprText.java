package org.loadfc.runtime.problem;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.Expr;

/**
 * Writes an expression as the language spells it.
 *
 * @param name how a name is written
 * @param number how a number is written
 */
public record ExprText(UnaryOperator<String> name, DoubleFunction<String> number) {
  private static final ExprText BRIEF = new ExprText(name -> name, Wording::number);
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;

  /** For messages and labels: names without backticks, and numbers rounded. */
  public static String of(Expr expr) {
    return BRIEF.write(expr);
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  public String write(Expr expr) {
    if (expr instanceof Expr.Column column) {
      return member(column.data(), column.column());
    } else if (expr instanceof Expr.Named named) {
      return name.apply(named.series());
    } else if (expr instanceof Expr.Forecast forecast) {
      return member(forecast.model(), forecast.output());
    } else if (expr instanceof Expr.Apply apply) {
      return member(apply.system(), apply.output()) + arguments(apply.arguments(), name);
    } else if (expr instanceof Expr.Call call) {
      // Parameters may be reserved words, as in mamdani(and: min).
      return call.name() + arguments(call.arguments(), parameter -> parameter);
    } else if (expr instanceof Expr.Negate negate) {
      return "-" + operand(negate.operand(), ATOM);
    } else if (expr instanceof Expr.Binary binary) {
      int level = level(binary);
      return operand(binary.left(), level)
          + sign(binary.operator())
          + operand(binary.right(), level + 1);
    }
    return literal(expr);
  }

  private String literal(Expr expr) {
    if (expr instanceof Expr.Num num) {
      return number.apply(num.value());
    } else if (expr instanceof Expr.Percent percent) {
      return number.apply(percent.value()) + "%";
    } else if (expr instanceof Expr.Duration duration) {
      return duration.span().toString();
    } else if (expr instanceof Expr.Date date) {
      return date.date().toString();
    } else if (expr instanceof Expr.Text text) {
      return quote(text.text());
    } else if (expr instanceof Expr.Word word) {
      return name.apply(word.word());
    } else if (expr instanceof Expr.Ramp ramp) {
      return number.apply(ramp.from()) + " -> " + number.apply(ramp.to());
    }
    return ((Expr.Items) expr)
        .items().stream().map(this::write).collect(Collectors.joining(", ", "[", "]"));
  }

  private String member(String owner, @Nullable String member) {
    return name.apply(owner) + (member == null ? "" : "." + name.apply(member));
  }

  private String arguments(List<Argument> arguments, UnaryOperator<String> label) {
    return arguments.stream()
        .map(
            argument ->
                (argument.name() == null ? "" : label.apply(argument.name()) + ": ")
                    + write(argument.value()))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private String operand(Expr expr, int needed) {
    return expr instanceof Expr.Binary binary && level(binary) < needed
        ? "(" + write(expr) + ")"
        : write(expr);
  }

  private static int level(Expr.Binary binary) {
    return switch (binary.operator()) {
      case PLUS, MINUS -> SUM;
      case TIMES, DIVIDE -> PRODUCT;
    };
  }

  /** With a space on each side. */
  public static String sign(Expr.Operator operator) {
    return switch (operator) {
      case PLUS -> " + ";
      case MINUS -> " - ";
      case TIMES -> " * ";
      case DIVIDE -> " / ";
    };
  }
}
