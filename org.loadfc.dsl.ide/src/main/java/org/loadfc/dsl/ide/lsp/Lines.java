package org.loadfc.dsl.ide.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ide.result.Region;

/** Turns offsets into lines and UTF-16 columns, and back. A line ends in LF, CR or both. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    starts =
        IntStream.rangeClosed(0, text.length())
            .filter(
                at ->
                    at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
            .toArray();
  }

  String text() {
    return text;
  }

  /** A position beyond its line means the end of the line. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    return line >= starts.length
        ? text.length()
        : starts[line] + Math.max(0, Math.min(position.getCharacter(), length(line)));
  }

  Region region(Range range) {
    int start = offset(range.getStart());
    return Region.between(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset - starts[line], length(line)));
  }

  Range range(Region region) {
    return new Range(position(region.offset()), position(region.end()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.region()), edit.text());
  }

  /** Without its end. */
  int length(int line) {
    if (line + 1 == starts.length) {
      return text.length() - starts[line];
    }
    return starts[line + 1]
        - starts[line]
        - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }
}
