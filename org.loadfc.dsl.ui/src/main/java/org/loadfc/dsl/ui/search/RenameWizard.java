package org.loadfc.dsl.ui.search;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.loadfc.dsl.ui.Form;
import org.loadfc.dsl.ui.Plugin;

/** Asks for the new name. */
public final class RenameWizard extends RefactoringWizard {
  private final Rename rename;
  private final String old;

  private RenameWizard(Rename rename, String old) {
    super(rename, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.rename = rename;
    this.old = old;
    setDefaultPageTitle(rename.getName());
  }

  public static void open(Name name, Shell parent) {
    try {
      new RefactoringWizardOpenOperation(new RenameWizard(new Rename(name), name.text()))
          .run(parent, "Rename");
    } catch (InterruptedException ignored) {
      // The user cancelled.
    }
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  @SuppressWarnings("NullAway.Init")
  private final class NamePage extends UserInputWizardPage {
    private Text field;

    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Form form = new Form(parent, this::changed);
      field = form.text("New &name:", "");
      field.setText(old);
      field.selectAll();
      setControl(form.control());
    }

    @Override
    protected boolean performFinish() {
      return accepted() && super.performFinish();
    }

    @Override
    public IWizardPage getNextPage() {
      return accepted() ? super.getNextPage() : this;
    }

    /** A refusal shows above the name, where it can be mended, and on no page of its own. */
    private boolean accepted() {
      CheckConditionsOperation check =
          new CheckConditionsOperation(rename, CheckConditionsOperation.FINAL_CONDITIONS);
      try {
        getContainer()
            .run(
                true,
                false,
                new WorkspaceModifyOperation(null) {
                  @Override
                  protected void execute(IProgressMonitor monitor) throws CoreException {
                    check.run(monitor);
                  }
                });
      } catch (InvocationTargetException | InterruptedException fault) {
        Plugin.log(fault);
        return false;
      }
      setErrorMessage(check.getStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
      return check.getStatus().isOK();
    }

    private void changed() {
      setErrorMessage(null);
      String wanted = field.getText().strip();
      rename.to(wanted);
      setPageComplete(!wanted.isEmpty() && !wanted.equals(old));
    }
  }
}
