package org.loadfc.dsl.ui;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;

/** Rows of a label, a field and perhaps a button. */
public final class Form {
  private final Composite rows;
  private final Runnable changed;

  public Form(Composite parent, Runnable changed) {
    this.rows = new Composite(parent, SWT.NONE);
    this.changed = changed;
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(rows);
  }

  public Control control() {
    return rows;
  }

  /** The hint shows while the field is empty. */
  public Text text(String label, String hint) {
    new Label(rows, SWT.NONE).setText(label);
    Text field = new Text(rows, SWT.BORDER);
    field.setMessage(hint);
    field.addModifyListener(event -> changed.run());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(360, SWT.DEFAULT)
        .span(2, 1)
        .applyTo(field);
    return field;
  }

  /** Goes beside the last field. */
  public void button(String label, Runnable action) {
    Control[] controls = rows.getChildren();
    ((GridData) controls[controls.length - 1].getLayoutData()).horizontalSpan = 1;
    Button button = new Button(rows, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }

  /** Asks for one of the workspace's files. */
  public Optional<IFile> chooseFile(String pattern) {
    FilteredResourcesSelectionDialog dialog =
        new FilteredResourcesSelectionDialog(
            rows.getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
    dialog.setTitle("Choose a File");
    dialog.setInitialPattern(pattern);
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }
}
