package org.loadfc.dsl.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.ide.ResourceUtil;

/** Writes the default model for a data file. */
@SuppressWarnings("NullAway.Init")
public final class NewModelWizard extends ModelWizard {
  private DataPage page;

  public NewModelWizard() {
    super("New Model from a Data File");
  }

  @Override
  public void addPages() {
    page = new DataPage(ResourceUtil.getResource(getSelection().getFirstElement()));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path data = page.data();
    IFile model = page.model();
    List<String> flags = page.flags();
    StringBuilder findings = new StringBuilder();
    Optional<String> refusal =
        create(model, monitor -> findings.append(Init.write(data, model, flags)));
    refusal.ifPresent(page::refuse);
    if (!findings.isEmpty()) {
      MessageDialog.openInformation(getShell(), "About the Data", findings.toString());
    }
    return refusal.isEmpty();
  }
}
