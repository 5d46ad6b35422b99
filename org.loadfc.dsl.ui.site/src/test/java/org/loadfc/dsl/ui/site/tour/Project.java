package org.loadfc.dsl.ui.site.tour;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** A project of the workspace. */
record Project(IProject handle) {
  static Project named(String name) {
    return new Project(ResourcesPlugin.getWorkspace().getRoot().getProject(name));
  }

  static Project plain(String name) throws CoreException {
    Project project = named(name);
    project.handle.create(null);
    project.handle.open(null);
    return project;
  }

  static Project withBuilder(String name) throws CoreException {
    Project project = plain(name);
    IProjectDescription description = project.handle.getDescription();
    description.setNatureIds(new String[] {Ui.PLUGIN + ".nature"});
    project.handle.setDescription(description, null);
    return project;
  }

  /** Hourly load with a daily rhythm, for 60 days. */
  static String data(String header) {
    return IntStream.range(0, 60 * 24)
        .mapToObj(
            hour ->
                Instant.parse("2024-01-01T00:00:00Z").plusSeconds(3600L * hour)
                    + ","
                    + (500 + 10 * (hour % 24) + hour * 7 % 11)
                    + ","
                    + (hour * 5 % 17))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  IFile file(String name) {
    return handle.getFile(name);
  }

  Path path(String name) {
    return file(name).getLocation().toPath();
  }

  IFile write(String name, String text) throws CoreException, IOException {
    IFile file = file(name);
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (file.exists()) {
      file.setContents(bytes, IResource.FORCE, null);
    } else {
      Files.createDirectories(path(name).getParent());
      Files.copy(bytes, path(name));
      handle.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    return file;
  }

  /** Each as {@code file:line: message}. */
  List<String> problems() throws CoreException {
    return Stream.of(handle.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .map(
            marker ->
                marker.getResource().getName()
                    + ":"
                    + marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }
}
