package org.loadfc.dsl.printing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.spec.Expr;

/** The small parts of the language, written so that they read back as they were. */
final class Spelled {
  private static final ExprText EXACT = new ExprText(Spelled::name, Spelled::number);
  private static final int DOUBLE_DIGITS = 17;

  private Spelled() {}

  static String name(String name) {
    return Names.write(name);
  }

  static String names(List<String> names) {
    return names.stream().map(Spelled::name).collect(Collectors.joining(", "));
  }

  static String text(String text) {
    return ExprText.quote(text);
  }

  /** The fewest digits that give the same number; {@code Double.toString} differs between JDKs. */
  static String number(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal shortest = exact.round(new MathContext(DOUBLE_DIGITS));
    for (int digits = DOUBLE_DIGITS - 2; digits < DOUBLE_DIGITS; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        shortest = rounded;
        break;
      }
    }
    shortest = shortest.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return exponent > -7 && exponent < 16
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  static String expr(Expr expr) {
    return EXACT.write(expr);
  }

  /** A call where only the catalogue can be meant, so that empty brackets may go. */
  static String entry(Expr.Call call) {
    return call.arguments().isEmpty() ? call.name() : expr(call);
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
