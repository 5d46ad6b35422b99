package org.loadfc.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Fix;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ide.result.Region;

/** Shows the problems under the pointer with their fixes, and what the word there means. */
record Hovers(FuzzyEditor editor)
    implements ITextHover,
        ITextHoverExtension2,
        IInformationProvider,
        IInformationProviderExtension {
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    Region word = editor.tokenAt(offset).orElse(new Region(offset, 0));
    return new org.eclipse.jface.text.Region(word.offset(), word.length());
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion word) {
    int offset = word.getOffset() + word.getLength() / 2;
    return editor
        .file()
        .flatMap(file -> file.await(services -> html(services, file.path(), offset)))
        .filter(html -> !html.isEmpty())
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion word) {
    return getHoverInfo2(viewer, word);
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable String getInformation2(ITextViewer viewer, IRegion word) {
    return getHoverInfo2(viewer, word);
  }

  @Override
  @SuppressWarnings("deprecation")
  public @Nullable String getInformation(ITextViewer viewer, IRegion word) {
    return getHoverInfo2(viewer, word);
  }

  private static String html(Editor services, Path file, int offset) {
    List<String> paragraphs = new ArrayList<>();
    for (Marker marker : services.diagnostics(file)) {
      if (marker.region().touches(offset)) {
        paragraphs.add(
            "<b>"
                + marker.severity().name().toLowerCase(Locale.ROOT)
                + ":</b> "
                + escape(marker.message()));
      }
    }
    for (Fix fix : services.fixes(file, new Region(offset, 0))) {
      paragraphs.add("<b>Quick Fix:</b> " + escape(fix.title()));
    }
    services
        .hover(file, offset)
        .ifPresent(
            hover -> {
              paragraphs.add("<b>" + escape(hover.code()) + "</b>");
              paragraphs.add(escape(String.join("\n", hover.paragraphs())));
            });
    paragraphs.removeIf(String::isEmpty);
    return String.join("<br><br>", paragraphs);
  }
}
