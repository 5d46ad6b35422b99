package org.loadfc.dsl.ui.launch;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.EditorPart;
import org.loadfc.dsl.ui.Plugin;

/** Shows a run's report in the workbench, or where no browser can be embedded, outside it. */
@SuppressWarnings("NullAway.Init")
public final class ReportEditor extends EditorPart {
  private static final String ID = Plugin.ID + ".report";

  /** The default on Windows may be Internet Explorer, which cannot draw the charts. */
  private static final int ENGINE = Util.isWindows() ? SWT.EDGE : SWT.NONE;

  private Browser browser;

  static void open(Path report) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    try {
      if (canEmbed(window.getShell())) {
        IEditorInput input =
            new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(report.toUri()));

        IWorkbenchPage page = window.getActivePage();
        IEditorPart before = page.getActiveEditor();
        IEditorPart opened =
            page.openEditor(input, ID, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        if (opened instanceof ReportEditor editor) {
          editor.browser.setUrl(report.toUri().toString());
        }
        // Unsaved changes mean that the user has gone on typing during the run.
        if (before != null && before.isDirty()) {
          page.activate(before);
        }
      } else {
        workbench.getBrowserSupport().getExternalBrowser().openURL(report.toUri().toURL());
      }
    } catch (PartInitException | MalformedURLException noBrowser) {
      MessageDialog.openInformation(
          window.getShell(), "loadfc", "No browser was found. The report is " + report);
    }
  }

  private static boolean canEmbed(Shell window) {
    Shell trial = new Shell(window);
    try {
      new Browser(trial, ENGINE).dispose();
      return true;
    } catch (SWTError | SWTException absent) {
      return false;
    } finally {
      trial.dispose();
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName("Report: " + IPath.fromPath(file()).removeLastSegments(1).lastSegment());
  }

  @Override
  public void createPartControl(Composite parent) {
    browser = new Browser(parent, ENGINE);
    browser.setUrl(file().toUri().toString());
  }

  private Path file() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  @Override
  public void setFocus() {
    browser.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
