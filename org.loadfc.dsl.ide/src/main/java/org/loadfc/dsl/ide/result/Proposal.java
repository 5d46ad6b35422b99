package org.loadfc.dsl.ide.result;

import java.util.List;

/**
 * Something that may be written at the cursor.
 *
 * @param detail one short line beside the label; may be empty
 * @param documentation plain text; may be empty
 * @param edit its text is indented for its place, with the file's line ends
 * @param placeholders the stretches of the edit's text to fill in, in order, counted from its start
 */
public record Proposal(
    String label,
    Kind kind,
    String detail,
    String documentation,
    Edit edit,
    List<Region> placeholders) {
  public Proposal {
    placeholders = List.copyOf(placeholders);
  }

  /** What is proposed, the likeliest first. */
  public enum Kind {
    TERM,
    CONSTANT,
    PARAMETER,
    VARIABLE,
    COLUMN,
    DEFINITION,
    FILE,
    FUNCTION,
    KEYWORD,
    TEMPLATE
  }
}
