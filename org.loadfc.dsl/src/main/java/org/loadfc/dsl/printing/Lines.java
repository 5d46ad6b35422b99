package org.loadfc.dsl.printing;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Text in the canonical layout, line by line. */
final class Lines {
  private static final String INDENT = "    ";

  private final StringBuilder text = new StringBuilder();
  private int depth;
  private boolean blankDue;

  void add(String line) {
    if (blankDue && !text.isEmpty() && text.charAt(text.length() - 2) != '{') {
      text.append('\n');
    }
    blankDue = false;
    line.lines().forEach(part -> text.append(INDENT.repeat(depth)).append(part).append('\n'));
  }

  /** A clause that may be absent. */
  <T> void add(String keyword, @Nullable T value, Function<T, String> spelling) {
    if (value != null) {
      add(keyword + " " + spelling.apply(value));
    }
  }

  /** A blank line, unless a block starts or ends here. */
  void blank() {
    blankDue = true;
  }

  void block(String head, Runnable body) {
    add(head + " {");
    int start = text.length();
    depth++;
    body.run();
    depth--;
    blankDue = false;
    if (text.length() == start) {
      text.insert(start - 1, '}');
    } else {
      add("}");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
