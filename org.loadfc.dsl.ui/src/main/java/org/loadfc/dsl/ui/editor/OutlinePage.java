package org.loadfc.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ide.result.OutlineItem;
import org.loadfc.dsl.ui.Plugin;

/** The outline. It follows the cursor, and keeps its branches open while the text changes. */
final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
  private final FuzzyEditor editor;
  private List<Node> roots = List.of();
  private boolean following;

  /** Equal to the node for the same part of a later text. */
  private record Node(String key, @Nullable Node parent, OutlineItem item) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Node node && node.key.equals(key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  OutlinePage(FuzzyEditor editor) {
    this.editor = editor;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setUseHashlookup(true);
    getTreeViewer().setContentProvider(this);
    getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    getTreeViewer().setInput(editor);
  }

  void show(List<OutlineItem> items) {
    roots = nodes(null, items);
    quietly(() -> getTreeViewer().refresh());
  }

  void follow(int offset) {
    Node found = null;
    for (Optional<Node> inner = at(roots, offset);
        inner.isPresent();
        inner = at(nodes(found, found.item().children()), offset)) {
      found = inner.get();
    }
    ISelection selection =
        found == null ? StructuredSelection.EMPTY : new StructuredSelection(found);
    quietly(() -> getTreeViewer().setSelection(selection, true));
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following && event.getStructuredSelection().getFirstElement() instanceof Node node) {
      editor.selectAndReveal(node.item().selection().offset(), node.item().selection().length());
    }
  }

  private void quietly(Runnable change) {
    if (getControl() != null && !getControl().isDisposed()) {
      following = true;
      try {
        change.run();
      } finally {
        following = false;
      }
    }
  }

  private static Optional<Node> at(List<Node> nodes, int offset) {
    return nodes.stream().filter(node -> node.item().region().touches(offset)).findFirst();
  }

  private static List<Node> nodes(@Nullable Node parent, List<OutlineItem> items) {
    Map<String, Integer> seen = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (OutlineItem item : items) {
      String key = (parent == null ? "" : parent.key()) + "\n" + item.kind() + item.name();
      nodes.add(new Node(key + "\n" + seen.merge(key, 1, Integer::sum), parent, item));
    }
    return nodes;
  }

  @Override
  public Object[] getElements(Object input) {
    return roots.toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    return nodes((Node) element, ((Node) element).item().children()).toArray();
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return ((Node) element).parent();
  }

  @Override
  public boolean hasChildren(Object element) {
    return !((Node) element).item().children().isEmpty();
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineItem item = ((Node) element).item();
      return new StyledString(item.name())
          .append(
              item.detail().isEmpty() ? "" : "  " + item.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return Plugin.image(((Node) element).item().kind().name().toLowerCase(Locale.ROOT));
    }
  }
}
