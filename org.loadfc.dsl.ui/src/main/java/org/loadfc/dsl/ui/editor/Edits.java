package org.loadfc.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.loadfc.dsl.ide.result.Edit;

/** Applies the services' edits to documents. */
public final class Edits {
  private Edits() {}

  public static TextEdit of(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (Edit edit : edits) {
      all.addChild(new ReplaceEdit(edit.region().offset(), edit.region().length(), edit.text()));
    }
    return all;
  }

  /** As one step to undo. */
  static void apply(List<Edit> edits, IDocument document) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    TextEdit all = of(edits);
    undo.beginCompoundChange();
    try {
      if (RewriteSessionEditProcessor.isLargeEdit(all)) {
        new RewriteSessionEditProcessor(document, all, TextEdit.NONE).performEdits();
      } else {
        all.apply(document, TextEdit.NONE);
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      undo.endCompoundChange();
    }
  }
}
