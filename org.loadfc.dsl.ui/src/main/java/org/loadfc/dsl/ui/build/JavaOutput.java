package org.loadfc.dsl.ui.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.loadfc.dsl.generator.GeneratedFolder;
import org.loadfc.dsl.generator.JavaFile;
import org.loadfc.dsl.ui.Places;
import org.loadfc.runtime.problem.Refusal;

/**
 * Keeps a project's folder of generated Java current. Files of the user's own are never touched.
 */
final class JavaOutput {
  private JavaOutput() {}

  static void update(IFolder folder, Map<IFile, Built> models) throws CoreException {
    folder.getProject().deleteMarkers(Markers.OF_OUTPUT, false, IResource.DEPTH_INFINITE);
    Map<String, IFile> owners = new HashMap<>();
    List<JavaFile> classes = new ArrayList<>();
    for (Map.Entry<IFile, Built> model : models.entrySet()) {
      for (JavaFile file : model.getValue().classes().orElse(List.of())) {
        // Some file systems know no case.
        IFile other = owners.putIfAbsent(file.path().toLowerCase(Locale.ROOT), model.getKey());
        if (other != null) {
          Markers.refuseOutput(
              model.getKey(),
              other.getProjectRelativePath()
                  + " also gives the class "
                  + file.qualifiedName()
                  + "; rename one, or give the files different packages");
          break;
        }
        classes.add(file);
      }
    }
    // Of a model that has had errors since Eclipse started, nobody knows which files are its own.
    write(folder, classes, models.values().stream().allMatch(model -> model.classes().isPresent()));
  }

  private static void write(IFolder folder, List<JavaFile> classes, boolean complete)
      throws CoreException {
    Optional<GeneratedFolder> disk = Places.path(folder).map(GeneratedFolder::new);
    if (disk.isEmpty()) {
      return;
    }
    try {
      if (complete) {
        disk.get().replaceAll(classes);
      } else {
        disk.get().update(classes);
      }
    } catch (Refusal refusal) {
      Markers.refuseOutput(folder.getProject(), String.valueOf(refusal.getMessage()));
      return;
    } finally {
      folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    for (JavaFile generated : classes) {
      IFile file = folder.getFile(generated.path());
      if (file.exists() && !file.isDerived()) {
        file.setDerived(true, null);
      }
    }
  }
}
