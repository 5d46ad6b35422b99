package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.loadfc.dsl.ide.result.Edit;
import org.loadfc.dsl.ui.Plugin;
import org.loadfc.dsl.ui.search.Name;
import org.loadfc.dsl.ui.search.References;
import org.loadfc.dsl.ui.search.RenameWizard;

/** The editor's own commands, in the order of its menu. Each is declared in plugin.xml. */
enum EditorCommand {
  DEFINITION("Open &Declaration"),
  REFERENCES("Find Re&ferences"),
  RENAME("Re&name..."),
  FORMAT("For&mat"),
  COMMENT("Toggle C&omment");

  private static final String NO_NAME = "the cursor is on no declared name";

  private final String label;

  EditorCommand(String label) {
    this.label = label;
  }

  String id() {
    return Plugin.ID + "." + name().toLowerCase(Locale.ROOT);
  }

  IAction action(FuzzyEditor editor) {
    IAction action =
        new Action(label) {
          @Override
          public void run() {
            editor.file().ifPresent(file -> perform(editor, file));
          }
        };
    action.setActionDefinitionId(id());
    return action;
  }

  private void perform(FuzzyEditor editor, OpenFile file) {
    int offset = editor.selection().getOffset();
    Path path = file.path();
    switch (this) {
      case DEFINITION ->
          file.ask(
              services -> services.definition(path, offset),
              found -> found.ifPresentOrElse(editor::goTo, () -> editor.say(NO_NAME)));
      case REFERENCES ->
          onName(editor, file, name -> NewSearchUI.runQueryInBackground(new References(name)));
      case RENAME ->
          onName(editor, file, name -> RenameWizard.open(name, editor.getSite().getShell()));
      case FORMAT -> format(editor, file);
      case COMMENT -> comment(editor, file);
    }
  }

  private static void comment(FuzzyEditor editor, OpenFile file) {
    ITextSelection chosen = editor.selection();
    IDocument text = file.document();
    try {
      change(editor, file, Comments.toggle(text, chosen));
      if (chosen.getLength() > 0) {
        int start = text.getLineOffset(chosen.getStartLine());
        IRegion last = text.getLineInformation(chosen.getEndLine());
        editor.selectAndReveal(start, last.getOffset() + last.getLength() - start);
      }
    } catch (BadLocationException fault) {
      Plugin.log(fault);
    }
  }

  private static void onName(FuzzyEditor editor, OpenFile file, Consumer<Name> use) {
    int offset = editor.selection().getOffset();
    file.ask(
        services -> services.renameable(file.path(), offset),
        found ->
            found
                .map(region -> new Name(file, region.offset(), region.in(file.document().get())))
                .ifPresentOrElse(use, () -> editor.say(NO_NAME)));
  }

  private static void format(FuzzyEditor editor, OpenFile file) {
    file.ask(
        services -> services.format(file.path()),
        edits -> {
          if (edits.isEmpty()) {
            editor.say(
                editor.hasErrors()
                    ? "nothing was formatted; mend any syntax error first"
                    : "the file is already formatted");
          }
          change(editor, file, edits);
        });
  }

  private static void change(FuzzyEditor editor, OpenFile file, List<Edit> edits) {
    if (!edits.isEmpty() && editor.file().isPresent() && editor.validateEditorInputState()) {
      Edits.apply(edits, file.document());
    }
  }
}
