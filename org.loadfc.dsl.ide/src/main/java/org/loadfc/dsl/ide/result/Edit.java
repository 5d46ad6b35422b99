package org.loadfc.dsl.ide.result;

import java.util.List;

/** New text for a stretch. The edits of one list are in order and refer to the text before all. */
public record Edit(Region region, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Region(offset, 0), text);
  }

  public static String apply(List<Edit> edits, String old) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      text.append(old, copied, edit.region.offset()).append(edit.text);
      copied = edit.region.end();
    }
    return text.append(old, copied, old.length()).toString();
  }
}
