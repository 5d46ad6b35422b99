package org.loadfc.dsl.ui.terms;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.Plot;
import org.loadfc.dsl.ui.Plugin;
import org.loadfc.dsl.ui.editor.FuzzyEditor;
import org.loadfc.dsl.ui.editor.OpenFile;

/** Plots the terms of the variable under the cursor of the foremost editor. */
@SuppressWarnings("NullAway.Init")
public final class TermsView extends ViewPart implements IPartListener2 {
  public static final String ID = Plugin.ID + ".terms";

  private static final String HINT = "Put the cursor in an input or an output.";

  private final Runnable watcher = this::refresh;
  private Canvas canvas;
  private @Nullable FuzzyEditor editor;
  private Optional<Plot> plot = Optional.empty();
  private int asked;

  @Override
  public void createPartControl(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(
        event -> {
          if (plot.isPresent()) {
            new Chart(plot.get(), event.gc, canvas.getClientArea()).draw();
          }
        });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = getContentDescription()));
    show(Optional.empty());
    getSite().getPage().addPartListener(this);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart foremost) {
      follow(foremost);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (Objects.equals(part.getPart(false), editor)) {
      follow(null);
    }
  }

  private void follow(@Nullable IEditorPart part) {
    if (editor != null) {
      editor.unwatch(watcher);
    }
    editor = part instanceof FuzzyEditor fuzzy ? fuzzy : null;
    if (editor != null) {
      editor.watch(watcher);
    }
    refresh();
  }

  private void refresh() {
    int question = ++asked;
    if (editor == null || editor.file().isEmpty()) {
      show(Optional.empty());
      return;
    }
    OpenFile file = editor.file().orElseThrow();
    int offset = editor.selection().getOffset();
    file.ask(
        services -> services.plot(file.path(), offset),
        answer -> {
          if (question == asked) {
            show(answer);
          }
        });
  }

  private void show(Optional<Plot> fresh) {
    if (!canvas.isDisposed()) {
      plot = fresh;
      setContentDescription(fresh.map(TermsView::caption).orElse(HINT));
      canvas.redraw();
    }
  }

  private static String caption(Plot plot) {
    return plot.variable()
        + ": "
        + (plot.curves().isEmpty()
            ? "no terms to draw"
            : plot.curves().stream().map(Plot.Curve::name).collect(Collectors.joining(", ")));
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(this);
    if (editor != null) {
      editor.unwatch(watcher);
    }
    super.dispose();
  }
}
