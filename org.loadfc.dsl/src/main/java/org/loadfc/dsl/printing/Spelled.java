package org.loadfc.dsl.printing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.loadfc.dsl.syntax.Names;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.problem.Wording;
import org.loadfc.runtime.spec.Expr;

/** The small parts of the language, written so that they read back as they were. */
final class Spelled {
  private static final ExprText EXACT = new ExprText(Spelled::name, Spelled::number);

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

  static String number(double value) {
    return Wording.exact(value);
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
