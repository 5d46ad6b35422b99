package org.loadfc.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.result.Region;

/** Toggles line comments. */
final class Comments {
  private static final String MARK = "//";

  private Comments() {}

  /** Takes the marks away if all chosen lines have one; else adds them at the least indent. */
  static List<Edit> toggle(IDocument document, ITextSelection chosen) throws BadLocationException {
    Map<Integer, String> lines = new TreeMap<>();
    for (int number = chosen.getStartLine(); number <= chosen.getEndLine(); number++) {
      IRegion line = document.getLineInformation(number);
      String text = document.get(line.getOffset(), line.getLength());
      if (!text.isBlank()) {
        lines.put(line.getOffset(), text);
      }
    }
    boolean commented =
        lines.values().stream().allMatch(text -> text.startsWith(MARK, indent(text)));
    int least = lines.values().stream().mapToInt(Comments::indent).min().orElse(0);
    List<Edit> edits = new ArrayList<>();
    lines.forEach(
        (offset, text) -> {
          int length = MARK.length() + (text.startsWith(MARK + " ", indent(text)) ? 1 : 0);
          edits.add(
              commented
                  ? new Edit(new Region(offset + indent(text), length), "")
                  : Edit.insert(offset + least, MARK + " "));
        });
    return edits;
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
