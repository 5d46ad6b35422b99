package org.loadfc.dsl.ide.result;

import java.util.List;

/**
 * A part of a file.
 *
 * @param region all of it
 * @param selection its name, or else its keyword
 */
public record OutlineItem(
    String name,
    Kind kind,
    String detail,
    Region region,
    Region selection,
    List<OutlineItem> children) {
  public OutlineItem {
    children = List.copyOf(children);
  }

  /** What a part is. CLAUSE stands for all that have no kind of their own. */
  public enum Kind {
    CALENDAR,
    DATA,
    SERIES,
    FUZZY,
    MODEL,
    FORECAST,
    COLUMN,
    INPUT,
    OUTPUT,
    TERM,
    RULES,
    CLAUSE
  }
}
