package org.loadfc.dsl.ui;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.loadfc.dsl.ide.result.Marker;
import org.loadfc.dsl.ide.result.Region;
import org.loadfc.runtime.problem.Problem;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's name and its own files. */
public final class Plugin {
  public static final String ID = "org.loadfc.dsl.ui";

  /** The most that are shown for one file. */
  public static final int MOST_PROBLEMS = 1000;

  private Plugin() {}

  /** A file of the bundle, as a file on disk. */
  public static Path file(String name) throws CoreException {
    try {
      URL url = FileLocator.toFileURL(FrameworkUtil.getBundle(Plugin.class).getEntry(name));
      return new File(url.getPath()).toPath();
    } catch (IOException fault) {
      throw new CoreException(Status.error("cannot unpack " + name + "; reinstall loadfc", fault));
    }
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Plugin.class).getEntry("icons/" + name + ".png"));
  }

  /** An icon that lives as long as the workbench. Call it on the UI thread. */
  public static Image image(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(key, icon(name));
    }
    return images.get(key);
  }

  public static void log(Throwable fault) {
    ILog.of(Plugin.class).error(String.valueOf(fault.getMessage()), fault);
  }

  /** Logs a fault of our own, and words it as a problem; a dialog would return at every key. */
  public static Marker internalError(Throwable fault) {
    log(fault);
    return new Marker(
        new Region(0, 0),
        Problem.Severity.ERROR,
        "internal error; please report it, with its entry in the Error Log");
  }

  /** Runs on the UI thread later, unless the workbench has closed by then. */
  public static void later(Runnable action) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                if (!workbench.isClosing()) {
                  action.run();
                }
              });
    }
  }
}
