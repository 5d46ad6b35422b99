package org.loadfc.dsl.ui.wizard;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.loadfc.dsl.ui.Plugin;
import org.loadfc.dsl.ui.build.FuzzyNature;

/** What both wizards do: write a model away from the UI thread, and open it. */
abstract class ModelWizard extends BasicNewResourceWizard {
  ModelWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  @Override
  protected final void initializeDefaultPageImageDescriptor() {
    setDefaultPageImageDescriptor(Plugin.icon("banner"));
  }

  /** Gives the reason if the work was refused. */
  final Optional<String> create(IFile model, ICoreRunnable work) {
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  monitor.beginTask("Reading the data", IProgressMonitor.UNKNOWN);
                  work.run(monitor);
                  FuzzyNature.add(model.getProject());
                }
              });
      selectAndReveal(model);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), model);
      return Optional.empty();
    } catch (InvocationTargetException failure) {
      if (!(failure.getCause() instanceof CoreException)) {
        Plugin.log(failure);
      }
      return Optional.of(String.valueOf(failure.getTargetException().getMessage()));
    } catch (PartInitException | InterruptedException failure) {
      return Optional.of(String.valueOf(failure.getMessage()));
    }
  }
}
