package org.loadfc.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;

/** Plugs the services into the editor's viewer. */
final class Configuration extends TextSourceViewerConfiguration {
  private final FuzzyEditor editor;

  Configuration(FuzzyEditor editor) {
    super(EditorsUI.getPreferenceStore());
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return editor.colouring().reconciler();
  }

  /** The inherited one checks spelling. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.addContentAssistProcessor(new Completions(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableColoredLabels(true);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes(editor));
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return parent -> new DefaultInformationControl(parent, false);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hovers(editor);
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    InformationPresenter presenter = new InformationPresenter(getInformationControlCreator(viewer));
    presenter.setInformationProvider(new Hovers(editor), IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(80, 24, false, true);
    return presenter;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new ProblemsInLine();
  }

  @Override
  public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
    return new ProblemsInLine();
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Links(editor)};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new Indenter()};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return Indenter.INDENT.length();
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {Indenter.INDENT, "\t", ""};
  }

  /** The builder's markers are for the Problems view; the editor shows newer ones of its own. */
  private static final class ProblemsInLine extends DefaultAnnotationHover {
    @Override
    protected boolean isIncluded(Annotation annotation) {
      return EditorsUI.getAnnotationPreferenceLookup().getAnnotationPreference(annotation) != null
          && !annotation.getType().startsWith("org.eclipse.ui.workbench.texteditor.quickdiff");
    }

    @Override
    protected String formatSingleMessage(String message) {
      return Hovers.escape(message);
    }

    @Override
    protected String formatMultipleMessages(List<String> messages) {
      return Hovers.escape(String.join("\n\n", messages));
    }
  }
}
