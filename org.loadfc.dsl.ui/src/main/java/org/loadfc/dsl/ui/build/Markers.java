package org.loadfc.dsl.ui.build;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ui.Plugin;

/** The entries of the Problems view. */
final class Markers {
  static final String TYPE = Plugin.ID + ".problem";

  /** A subtype, for Java that could not be written. */
  static final String OF_OUTPUT = Plugin.ID + ".outputProblem";

  private Markers() {}

  static void replace(IFile file, String text, List<Marker> markers) throws CoreException {
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    IDocument lines = new Document(text);
    for (Marker marker : markers.stream().limit(Plugin.MOST_PROBLEMS).toList()) {
      int severity =
          switch (marker.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case NOTE -> IMarker.SEVERITY_INFO;
          };
      file.createMarker(
          TYPE,
          Map.of(
              IMarker.SEVERITY, severity,
              IMarker.MESSAGE, shortened(marker.message()),
              IMarker.LINE_NUMBER, line(lines, marker.region().offset()),
              IMarker.CHAR_START, marker.region().offset(),
              IMarker.CHAR_END, marker.region().end()));
    }
  }

  static void refuseOutput(IResource resource, String message) throws CoreException {
    resource.createMarker(
        OF_OUTPUT,
        Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, shortened(message)));
  }

  /** The workspace refuses a value of more than 65,535 bytes. */
  private static String shortened(String message) {
    return message.length() > 10_000 ? message.substring(0, 10_000) + "..." : message;
  }

  private static int line(IDocument text, int offset) {
    try {
      return text.getLineOfOffset(offset) + 1;
    } catch (BadLocationException changed) {
      return 1;
    }
  }
}
