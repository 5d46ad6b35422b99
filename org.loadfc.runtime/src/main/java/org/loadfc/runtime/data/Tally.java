package org.loadfc.runtime.data;

import java.util.StringJoiner;
import java.util.function.LongFunction;

/** Counts the cases of one finding, and keeps the first few lines. */
final class Tally {
  private static final int SHOWN = 3;

  private final long[] lines = new long[SHOWN];
  private int places;
  private long count;

  void add(long line) {
    add(line, 1);
  }

  void add(long line, long cases) {
    if (places < SHOWN) {
      lines[places] = line;
    }
    places++;
    count += cases;
  }

  long count() {
    return count;
  }

  long firstLine() {
    return lines[0];
  }

  /** "line 4", "lines 4, 9, 12, ...". */
  String lines(LongFunction<String> name) {
    StringJoiner text = new StringJoiner(", ", places == 1 ? "line " : "lines ", "");
    for (int i = 0; i < Math.min(places, SHOWN); i++) {
      text.add(name.apply(lines[i]));
    }
    return (places > SHOWN ? text.add("...") : text).toString();
  }
}
