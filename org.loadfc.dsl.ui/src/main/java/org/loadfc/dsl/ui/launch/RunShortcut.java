package org.loadfc.dsl.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Run As, for the selected or edited model. It reuses that model's run configuration. */
public final class RunShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection chosen) {
      launch(ResourceUtil.getFile(chosen.getFirstElement()), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(ResourceUtil.getFile(editor.getEditorInput()), mode);
  }

  private static void launch(@Nullable IFile model, String mode) {
    if (model != null) {
      try {
        DebugUITools.launch(configuration(model), mode);
      } catch (CoreException fault) {
        StatusManager.getManager().handle(fault.getStatus(), StatusManager.SHOW);
      }
    }
  }

  private static ILaunchConfiguration configuration(IFile model) throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(RunSettings.TYPE);
    for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
      if (RunSettings.read(known).file().equals(Optional.of(model))) {
        return known;
      }
    }
    ILaunchConfigurationWorkingCopy made =
        type.newInstance(null, manager.generateLaunchConfigurationName(model.getName()));
    RunSettings.of(model).write(made);
    return made.doSave();
  }
}
