package org.loadfc.runtime.data.text;

/** The mark between a number's whole part and its fraction. The other one groups thousands. */
public enum Decimal {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char grouping;

  Decimal(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
  }

  char mark() {
    return mark;
  }

  char grouping() {
    return grouping;
  }

  public Decimal other() {
    return this == POINT ? COMMA : POINT;
  }
}
