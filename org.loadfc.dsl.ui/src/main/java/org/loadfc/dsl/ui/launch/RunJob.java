package org.loadfc.dsl.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.progress.IProgressConstants;
import org.loadfc.dsl.ui.Plugin;

/** Shows a run's progress, stops it when cancelled, and opens its report at the end. */
final class RunJob extends Job {
  /** Such as {@code Tuned 45% [====> ] 135/300 (0:00:05) MAPE 3.54%}. */
  private static final Pattern FRAME =
      Pattern.compile("(.*?) +(\\d+)% \\[.*?] .*?\\([\\d:]+\\) *(.*?) *");

  private static final long POLL_MILLIS = 100;

  /** Nobody knows how many pieces of work will come, so each gets a share of what is left. */
  private static final int PIECE_OF_REST = 80;

  private final IProject project;
  private final Path report;
  private final long earlierReport;
  private final CompletableFuture<IProcess> started = new CompletableFuture<>();
  private volatile String frame = "";

  RunJob(IFile model, Path report) {
    super("Running " + model.getName());
    this.project = model.getProject();
    this.report = report;
    this.earlierReport = report.toFile().lastModified();
    setProperty(IProgressConstants.ICON_PROPERTY, Plugin.icon("fuzzy"));
  }

  void follow(IProcess process) {
    started.complete(process);
    schedule();
  }

  void show(String latest) {
    frame = latest;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    IProcess process = started.join();
    try {
      if (!await(process, monitor)) {
        process.terminate();
        return Status.CANCEL_STATUS;
      }
      // A run whose expectation fails ends with status 1, and still writes its report.
      if (report.toFile().lastModified() != earlierReport && Files.exists(report)) {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        Plugin.later(() -> ReportEditor.open(report));
      }
      return Status.OK_STATUS;
    } catch (CoreException fault) {
      return fault.getStatus();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Status.CANCEL_STATUS;
    }
  }

  private boolean await(IProcess process, IProgressMonitor monitor) throws InterruptedException {
    // Until a piece of work reports its steps, the bar shows only that something is going on.
    SubMonitor whole = null;
    SubMonitor piece = SubMonitor.convert(null);
    String title = "";
    int done = 0;
    while (!process.isTerminated()) {
      if (monitor.isCanceled()) {
        return false;
      }
      Matcher parts = FRAME.matcher(frame);
      if (parts.matches()) {
        whole = whole == null ? SubMonitor.convert(monitor) : whole;
        int percent = Integer.parseInt(parts.group(2));
        if (!parts.group(1).equals(title) || percent < done) {
          title = parts.group(1);
          done = 0;
          piece = whole.setWorkRemaining(100).newChild(PIECE_OF_REST).setWorkRemaining(100);
        }
        piece.worked(percent - done);
        done = percent;
        whole.subTask((title + ": " + percent + "%  " + parts.group(3)).strip());
      }
      Thread.sleep(POLL_MILLIS);
    }
    return true;
  }
}
