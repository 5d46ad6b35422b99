package org.loadfc.dsl.ide.result;

/** A stretch of a text. */
public record Region(int offset, int length) {
  public static Region between(int start, int end) {
    return new Region(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a cursor there is inside it or at either end. */
  public boolean touches(int position) {
    return position >= offset && position <= end();
  }

  public boolean touches(Region other) {
    return other.offset <= end() && offset <= other.end();
  }

  public String in(String text) {
    return text.substring(offset, end());
  }
}
