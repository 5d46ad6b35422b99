package org.loadfc.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.loadfc.dsl.ui.Plugin;

/** Keeps the indent on a new line, one deeper after an opening brace and back at a closing one. */
final class Indenter extends DefaultIndentLineAutoEditStrategy {
  static final String INDENT = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    try {
      int start = document.getLineInformationOfOffset(command.offset).getOffset();
      String before = document.get(start, command.offset - start);
      boolean newLine = List.of(document.getLegalLineDelimiters()).contains(command.text);
      if (newLine) {
        super.customizeDocumentCommand(document, command);
        command.text += before.stripTrailing().endsWith("{") ? INDENT : "";
      } else if (command.text.equals("}") && before.isBlank() && before.endsWith(INDENT)) {
        command.offset -= INDENT.length();
        command.length += INDENT.length();
      }
    } catch (BadLocationException fault) {
      Plugin.log(fault);
    }
  }
}
