package org.loadfc.dsl.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.Proposal;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.dsl.ui.Plugin;

/** A proposal in the list. Accepting it leads the Tab key through its placeholders. */
final class Completion
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int askedAt;
  private @Nullable Point selection;

  Completion(Proposal proposal, int askedAt) {
    this.proposal = proposal;
    this.askedAt = askedAt;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    Region replaced = proposal.edit().region();
    String text = proposal.edit().text();
    int start = replaced.offset();
    try {
      viewer.getDocument().replace(start, replaced.length() + offset - askedAt, text);
      selection = new Point(start + text.length(), 0);
      if (!proposal.placeholders().isEmpty()) {
        selection = link(viewer, start, start + text.length());
      }
    } catch (BadLocationException fault) {
      Plugin.log(fault);
    }
  }

  @Override
  public void apply(IDocument document) {
    Edits.apply(List.of(proposal.edit()), document);
  }

  private Point link(ITextViewer viewer, int start, int end) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    int stop = 0;
    for (Region placeholder : proposal.placeholders()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(
              viewer.getDocument(), start + placeholder.offset(), placeholder.length(), stop++));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
    mode.enter();
    return new Point(mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
  }

  /** Typing on while the list is open narrows it. */
  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    int start = proposal.edit().region().offset();
    try {
      return offset == askedAt
          || (offset > askedAt
              && Stream.of(proposal.label(), proposal.edit().text())
                  .anyMatch(startsWith(document.get(start, offset - start))));
    } catch (BadLocationException outside) {
      return false;
    }
  }

  private static Predicate<String> startsWith(String typed) {
    return text -> text.regionMatches(true, 0, typed, 0, typed.length());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(proposal.label());
    String detail = proposal.detail();
    // A function's detail is its signature, which begins with its name.
    String rest =
        detail.startsWith(proposal.label() + "(")
            ? detail.substring(proposal.label().length())
            : ("  " + detail).stripTrailing();
    return label.append(rest, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return proposal.documentation().isEmpty() ? null : Hovers.escape(proposal.documentation());
  }

  @Override
  public Image getImage() {
    return Plugin.image(proposal.kind().name().toLowerCase(Locale.ROOT));
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
