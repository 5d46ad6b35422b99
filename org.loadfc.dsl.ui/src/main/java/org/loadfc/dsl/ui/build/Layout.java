package org.loadfc.dsl.ui.build;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.loadfc.dsl.ui.Places;

/**
 * Where a project's models are, and where their Java goes: in a Maven project, as its goal has it.
 */
record Layout(IProject project, boolean maven) {
  static Layout of(IProject project) {
    return new Layout(project, project.getFile("pom.xml").exists());
  }

  IFolder output() {
    return project.getFolder(maven ? "target/generated-sources/loadfc" : "src-gen");
  }

  boolean generates(IFile model) {
    return !maven || isUnder("src/main/fuzzy", model);
  }

  /** Without those that belong to a project inside this one. */
  List<IFile> models() throws CoreException {
    return Places.models(project).stream()
        .filter(model -> !(maven && isUnder("target", model)))
        .filter(
            model ->
                Places.path(model)
                    .flatMap(Places::file)
                    .filter(owner -> owner.getProject().equals(project))
                    .isPresent())
        .toList();
  }

  private boolean isUnder(String folder, IFile model) {
    return project.getFolder(folder).getFullPath().isPrefixOf(model.getFullPath());
  }
}
