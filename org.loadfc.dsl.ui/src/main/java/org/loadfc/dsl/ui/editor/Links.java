package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.Location;

/** Makes a link of a name while the modifier key is held. */
record Links(FuzzyEditor editor) implements IHyperlinkDetector {
  /** This is asked on the UI thread at each move of the pointer; a late link is left out. */
  private static final long PATIENCE_MILLIS = 60;

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean several) {
    int offset = at.getOffset();
    return editor
        .tokenAt(offset)
        .flatMap(
            word ->
                editor
                    .file()
                    .flatMap(file -> definition(file.path(), offset))
                    .map(
                        place -> new Link(editor, new Region(word.offset(), word.length()), place)))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private static Optional<Location> definition(Path file, int offset) {
    return Services.call(services -> services.definition(file, offset))
        .completeOnTimeout(Optional.empty(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  private record Link(FuzzyEditor editor, IRegion word, Location target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.goTo(target);
    }
  }
}
