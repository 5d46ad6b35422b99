package org.loadfc.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.Editor;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ide.result.Token;
import org.loadfc.dsl.ui.Plugin;

/** Paints the tokens. Until an edit is analysed, its new words are coloured by the lexer. */
final class Colouring implements IPresentationRepairer, IDocumentListener {
  /** The most characters that are lexed or painted in one turn of the UI thread. */
  private static final int SLICE = 20_000;

  private static final TextAttribute PLAIN = new TextAttribute(null);

  private final TextViewer viewer;
  private final TokenList tokens = new TokenList();
  private Map<Token.Kind, TextAttribute> styles = Map.of();
  private @Nullable IDocument document;
  private @Nullable Region unpainted;

  Colouring(TextViewer viewer) {
    this.viewer = viewer;
  }

  IPresentationReconciler reconciler() {
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(
        new DefaultDamagerRepairer(new RuleBasedScanner()), IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    // A theme sets the background in ways that send no event, but it always leads to a repaint.
    viewer.getTextWidget().addPaintListener(event -> followPalette());
    viewer.getTextWidget().addDisposeListener(event -> setDocument(null));
    return reconciler;
  }

  void show(List<Token> fresh) {
    tokens.replace(fresh).ifPresent(this::repaint);
  }

  Optional<Region> tokenAt(int offset) {
    return tokens.within(new Region(offset, 1)).stream().map(Token::region).findFirst();
  }

  @Override
  public void setDocument(@Nullable IDocument next) {
    if (document != null) {
      document.removePrenotifiedDocumentListener(this);
    }
    document = next;
    tokens.replace(List.of());
    if (next != null) {
      next.addPrenotifiedDocumentListener(this);
      lex(next, 0, Math.min(SLICE, next.getLength()));
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    IDocument changed = event.getDocument();
    String inserted = Objects.requireNonNullElse(event.getText(), "");
    if (unpainted != null) {
      unpainted =
          Region.between(
              Math.min(unpainted.offset(), event.getOffset()), unpainted.end() + inserted.length());
    }
    if (((IDocumentExtension4) changed).getActiveRewriteSession() != null) {
      // Thousands of edits may come, and moving all tokens for each would take long.
      tokens.replace(List.of());
    } else {
      tokens.edit(event.getOffset(), event.getLength(), inserted);
      lex(changed, event.getOffset(), event.getOffset() + inserted.length());
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int painted = damage.getOffset();
    int end = painted + damage.getLength();
    for (Token token : tokens.within(Region.between(painted, end))) {
      int start = Math.max(painted, token.region().offset());
      add(presentation, painted, start, PLAIN);
      painted = Math.min(end, token.region().end());
      add(presentation, start, painted, styles.getOrDefault(token.kind(), PLAIN));
    }
    add(presentation, painted, end, PLAIN);
  }

  private static void add(TextPresentation presentation, int start, int end, TextAttribute style) {
    if (end > start) {
      presentation.addStyleRange(
          new StyleRange(start, end - start, style.getForeground(), null, style.getStyle()));
    }
  }

  private void lex(IDocument text, int from, int to) {
    try {
      int start = text.getLineInformationOfOffset(from).getOffset();
      for (Token token : Editor.lexicalTokens(text.get(start, Math.min(SLICE, to - start)))) {
        Region region = token.region();
        tokens.fillIn(
            new Token(new Region(start + region.offset(), region.length()), token.kind()));
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private void followPalette() {
    Map<Token.Kind, TextAttribute> wanted = Palette.on(viewer.getTextWidget().getBackground());
    if (!wanted.equals(styles) && document != null) {
      styles = wanted;
      repaint(new Region(0, document.getLength()));
    }
  }

  private void repaint(Region stretch) {
    if (unpainted == null) {
      Plugin.later(this::paintSlice);
    }
    unpainted = unpainted == null ? stretch : TokenList.cover(unpainted, stretch);
  }

  private void paintSlice() {
    Region rest = Objects.requireNonNull(unpainted);
    unpainted = null;
    int end = document == null ? 0 : Math.min(rest.end(), document.getLength());
    int length = Math.min(SLICE, end - rest.offset());
    if (length > 0) {
      viewer.invalidateTextPresentation(rest.offset(), length);
      repaint(Region.between(rest.offset() + length, end));
    }
  }
}
