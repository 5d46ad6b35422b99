package org.loadfc.dsl.ui.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loadfc.dsl.ui.Places;

/** Makes a link of the place in each {@code file:line:column: error: text} of a run's console. */
@SuppressWarnings("NullAway.Init")
public final class ConsoleLinks implements IConsoleLineTracker {
  private static final Pattern PLACE =
      Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?(?=: (?:error|warning|note): )");

  private IConsole console;

  @Override
  public void init(IConsole watched) {
    console = watched;
  }

  @Override
  public void lineAppended(IRegion line) {
    try {
      Matcher place = PLACE.matcher(console.getDocument().get(line.getOffset(), line.getLength()));
      if (place.lookingAt()) {
        String folder = console.getProcess().getLaunch().getAttribute(RunDelegate.FOLDER);
        console.addLink(
            new Link(
                Path.of(folder).resolve(place.group(1)).normalize(),
                Integer.parseInt(place.group(2)),
                place.group(3) == null ? 1 : Integer.parseInt(place.group(3))),
            line.getOffset(),
            place.end());
      }
    } catch (BadLocationException | InvalidPathException ignored) {
      // The console was cleared meanwhile, or the line only looks like a place.
    }
  }

  @Override
  public void dispose() {}

  private record Link(Path file, int line, int column) implements IHyperlink {
    @Override
    public void linkActivated() {
      Places.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file)
          .ifPresent(this::reveal);
    }

    private void reveal(ITextEditor editor) {
      IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      try {
        IRegion region = document.getLineInformation(line - 1);
        editor.selectAndReveal(region.getOffset() + Math.min(column - 1, region.getLength()), 0);
      } catch (BadLocationException shortened) {
        editor.selectAndReveal(document.getLength(), 0);
      }
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
