package org.loadfc.dsl.ui.launch;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;

/**
 * What a run configuration holds.
 *
 * @param model the file's path in the workspace
 * @param out relative to the project; empty for the command's own default
 */
record RunSettings(String model, String out, String arguments, String javaOptions) {
  static final String TYPE = Plugin.ID + ".run";

  private static final String MODEL = TYPE + ".model";
  private static final String OUT = TYPE + ".out";
  private static final String ARGUMENTS = TYPE + ".arguments";
  private static final String JAVA_OPTIONS = TYPE + ".javaOptions";

  static RunSettings of(IFile model) {
    return new RunSettings(model.getFullPath().toString(), "", "", "");
  }

  static RunSettings read(ILaunchConfiguration configuration) throws CoreException {
    return new RunSettings(
        configuration.getAttribute(MODEL, ""),
        configuration.getAttribute(OUT, ""),
        configuration.getAttribute(ARGUMENTS, ""),
        configuration.getAttribute(JAVA_OPTIONS, ""));
  }

  void write(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(MODEL, model);
    configuration.setAttribute(OUT, out);
    configuration.setAttribute(ARGUMENTS, arguments);
    configuration.setAttribute(JAVA_OPTIONS, javaOptions);
    configuration.setMappedResources(file().map(file -> new IResource[] {file}).orElse(null));
  }

  Optional<IFile> file() {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(model) instanceof IFile file
            && Places.path(file).isPresent()
        ? Optional.of(file)
        : Optional.empty();
  }

  /** What keeps these settings from running. */
  Optional<String> fault() {
    if (file().isEmpty()) {
      return Optional.of(
          (model.isEmpty() ? "no model is named" : "the workspace has no file " + model)
              + "; choose a .fuzzy file");
    }
    return Stream.of(DebugPlugin.parseArguments(arguments))
        .filter(argument -> argument.equals("--out") || argument.startsWith("--out="))
        .findAny()
        .map(flag -> "--out is among the arguments; use the field 'Output folder'");
  }
}
