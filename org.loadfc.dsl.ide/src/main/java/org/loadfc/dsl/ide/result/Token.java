package org.loadfc.dsl.ide.result;

/** A stretch to colour. Only a comment spans lines. */
public record Token(Region region, Kind kind) {
  /** What a stretch is. */
  public enum Kind {
    KEYWORD,
    COMMENT,
    STRING,
    /** A number, a date or a time. */
    NUMBER,
    /** The name of a calendar, data block, series, model or forecast. */
    DEFINITION,
    /** An input, an output, a column, or another named part of a definition. */
    VARIABLE,
    TERM,
    /** An entry of the catalogue. */
    FUNCTION,
    PARAMETER,
    /** A word of the catalogue, such as a choice or a score. */
    CONSTANT
  }
}
