package org.loadfc.dsl.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.loadfc.dsl.ui.Form;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;

/** The page of a run configuration. */
@SuppressWarnings("NullAway.Init")
final class RunTab extends AbstractLaunchConfigurationTab {
  private Text model;
  private Text out;
  private Text arguments;
  private Text javaOptions;

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::updateLaunchConfigurationDialog);
    model = form.text("&Model:", "");
    form.button("&Browse...", () -> form.chooseFile("*.fuzzy").ifPresent(this::choose));
    out = form.text("&Output folder:", "out/ and the model's name, in its project");
    arguments = form.text("Ar&guments:", "such as --test 2024-10-01..2024-12-31 --threads 2");
    javaOptions = form.text("&Java options:", "such as -Xmx8g");
    setControl(form.control());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    if (DebugUITools.getSelectedResource() instanceof IFile file && Places.isModel(file)) {
      RunSettings.of(file).write(configuration);
    }
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      RunSettings settings = RunSettings.read(configuration);
      model.setText(settings.model());
      out.setText(settings.out());
      arguments.setText(settings.arguments());
      javaOptions.setText(settings.javaOptions());
    } catch (CoreException fault) {
      setErrorMessage(fault.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    settings().write(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(settings().fault().orElse(null));
    return getErrorMessage() == null;
  }

  @Override
  public String getName() {
    return "Model";
  }

  @Override
  public Image getImage() {
    return Plugin.image("fuzzy");
  }

  private void choose(IFile file) {
    model.setText(file.getFullPath().toString());
  }

  private RunSettings settings() {
    return new RunSettings(
        model.getText().strip(), out.getText().strip(), arguments.getText(), javaOptions.getText());
  }
}
