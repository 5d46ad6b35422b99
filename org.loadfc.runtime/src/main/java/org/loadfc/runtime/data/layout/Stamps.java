package org.loadfc.runtime.data.layout;

import java.util.Optional;
import org.loadfc.runtime.data.cells.Row;

/** Which end of its interval a time marks. */
public enum Stamps {
  START,
  END;

  /** A sign in a file of which it is. */
  public record Clue(Stamps stamps, String reason) {}

  /** What a header such as "Hour Ending" says. */
  static Optional<Clue> named(String header) {
    boolean end = Vocabulary.END.isIn(header);
    return end == Vocabulary.START.isIn(header)
        ? Optional.empty()
        : Optional.of(new Clue(end ? END : START, "the header is '" + Row.shorten(header) + "'"));
  }
}
