package org.loadfc.dsl.ui.wizard;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;

/** Makes a project with the generated sample and a model for it, ready to run. */
@SuppressWarnings("NullAway.Init")
public final class NewProjectWizard extends ModelWizard implements IExecutableExtension {
  private static final String NOTICE =
      """
      // To run this model: Run As > loadfc Model. Its data are generated, so its scores say nothing
      // about real load. For your own data: File > New > Model from a Data File.

      """;

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private IConfigurationElement declaration;

  public NewProjectWizard() {
    super("New loadfc Project");
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  @Override
  public void addPages() {
    page.setTitle("loadfc Project");
    page.setDescription("A project with generated sample data and a model that is ready to run.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    IFile model = project.getFile("day-ahead.fuzzy");
    Optional<String> refusal =
        create(
            model,
            monitor -> {
              project.create(description, null);
              project.open(null);
              project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
              fill(project, model);
            });
    page.setErrorMessage(refusal.orElse(null));
    if (refusal.isEmpty()) {
      BasicNewProjectResourceWizard.updatePerspective(declaration);
      selectAndReveal(model);
    }
    return refusal.isEmpty();
  }

  /** The folder may have been there before; what it holds is kept. */
  private static void fill(IProject project, IFile model) throws CoreException {
    if (model.exists()) {
      return;
    }
    Path data = Places.path(project).orElseThrow().resolve("data/generated-sample.csv");
    Path text = Places.path(model).orElseThrow();
    try {
      if (!Files.exists(data)) {
        Files.createDirectories(data.getParent());
        Files.copy(Plugin.file("data/sample.csv"), data);
      }
      Init.write(data, model, List.of());
      Files.writeString(text, NOTICE + Files.readString(text));
    } catch (IOException fault) {
      throw new CoreException(Status.error("cannot write " + fault.getMessage(), fault));
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }
}
