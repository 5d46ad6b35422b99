package org.loadfc.dsl.ui.launch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.loadfc.dsl.ui.Places;
import org.loadfc.dsl.ui.Plugin;

/**
 * Runs {@code loadfc run} in a JVM of its own. That JVM can load the Vector API, has its own
 * memory, and can be stopped at any moment.
 */
public final class RunDelegate extends LaunchConfigurationDelegate {
  /** The folder that the paths in a run's output start from. */
  static final String FOLDER = RunSettings.TYPE + ".folder";

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    RunSettings settings = RunSettings.read(configuration);
    Optional<String> fault = settings.fault();
    if (fault.isPresent()) {
      throw new CoreException(Status.error(fault.get()));
    }
    IFile model = settings.file().orElseThrow();
    Path file = Places.path(model).orElseThrow();
    Path folder = Places.path(model.getProject()).orElseThrow();
    String out =
        settings.out().isEmpty()
            ? "out/" + model.getFullPath().removeFileExtension().lastSegment()
            : expand(settings.out());
    List<String> line =
        commandLine(settings, file.startsWith(folder) ? folder.relativize(file) : file, out);

    RunJob job = new RunJob(model, folder.resolve(out).resolve("report.html").normalize());
    Process process = DebugPlugin.exec(line.toArray(String[]::new), folder.toFile(), null, true);
    launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
    launch.setAttribute(FOLDER, folder.toString());
    job.follow(
        DebugPlugin.newProcess(
            launch,
            new RunProcess(process, job::show),
            "loadfc run " + model.getName(),
            Map.of(
                IProcess.ATTR_PROCESS_TYPE,
                RunSettings.TYPE,
                IProcess.ATTR_CMDLINE,
                DebugPlugin.renderArguments(line.toArray(String[]::new), null))));
  }

  /** The command compiles the model itself, so no build needs to be waited for. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  private static List<String> commandLine(RunSettings settings, Path model, String out)
      throws CoreException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-Xms128m", "-Xss16m", "-Dloadfc.terminal=true"));
    Collections.addAll(line, DebugPlugin.parseArguments(expand(settings.javaOptions())));
    line.addAll(List.of("-jar", Plugin.file("lib/loadfc.jar").toString(), "run", "--out=" + out));
    Collections.addAll(line, DebugPlugin.parseArguments(expand(settings.arguments())));
    line.addAll(List.of("--", model.toString()));
    return line;
  }

  private static String expand(String text) throws CoreException {
    return VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(text);
  }
}
