package org.loadfc.runtime.data.cells;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadfc.runtime.catalogue.Catalogue;
import org.loadfc.runtime.catalogue.Parameter;
import org.loadfc.runtime.catalogue.Role;
import org.loadfc.runtime.problem.ExprText;
import org.loadfc.runtime.spec.Argument;
import org.loadfc.runtime.spec.Expr;
import org.loadfc.runtime.spec.Span;
import org.loadfc.runtime.time.Spans;

/** The parameters of {@code read table(...)}, each of which is also a flag. */
public enum Setting {
  ENCODING,
  SEPARATOR,
  SHEET,
  HEADER,
  DECIMAL,
  MISSING,
  DATES,
  STAMPS,
  PERIOD,
  CLOCK;

  private static final String ENTRY = "table";

  public String word() {
    return word(this);
  }

  /** A choice as the language spells it. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  public Parameter parameter() {
    return Catalogue.find(Role.READER, ENTRY).orElseThrow().parameter(word(), 0).orElseThrow();
  }

  /** The value that a flag's text stands for. A period is a number of minutes. */
  public Expr value(String text) {
    boolean whole = text.matches("[0-9]{1,9}");
    return switch (this) {
      case ENCODING, SHEET, MISSING, CLOCK -> new Expr.Text(text);
      case HEADER -> whole ? new Expr.Num(Integer.parseInt(text)) : new Expr.Word(text);
      case PERIOD ->
          whole
              ? new Expr.Duration(new Span(Integer.parseInt(text), Span.Unit.MINUTE))
              : new Expr.Word(text);
      case SEPARATOR, DECIMAL, DATES, STAMPS -> new Expr.Word(text);
    };
  }

  /** The reverse of {@link #value}. */
  static String text(Expr value) {
    if (value instanceof Expr.Duration duration) {
      return Long.toString(Spans.nominalSeconds(duration.span()) / 60);
    }
    return value instanceof Expr.Text text ? text.text() : ExprText.of(value);
  }

  /** The call that declares these settings; null if there are none. */
  public static Expr.@Nullable Call call(Map<Setting, String> values) {
    List<Argument> arguments =
        Stream.of(values())
            .filter(values::containsKey)
            .map(
                setting ->
                    new Argument(
                        setting.word(), setting.value(Objects.requireNonNull(values.get(setting)))))
            .toList();
    return arguments.isEmpty() ? null : new Expr.Call(ENTRY, arguments);
  }
}
