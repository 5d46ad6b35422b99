package org.loadfc.dsl.ui.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.loadfc.dsl.ui.Form;
import org.loadfc.dsl.ui.Places;

/** Asks for a data file, for what it cannot tell itself, and where the model goes. */
@SuppressWarnings("NullAway.Init")
final class DataPage extends WizardPage {
  private static final String FROM_FILE = "as the file suggests";

  private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
  private final @Nullable IResource selected;
  private final List<Flag> flags = new ArrayList<>();
  private Text data;
  private Text folder;
  private Text name;
  private String suggestedName = "";

  private record Flag(String name, String label, Text field) {}

  DataPage(@Nullable IResource selected) {
    super("data", "Model from a Data File", null);
    this.selected = selected;
    setDescription(
        "A commented day-ahead model for a file with times and load, and if it has them temperature"
            + " and holidays.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::check);
    data = form.text("&Data file:", "");
    form.button("B&rowse...", this::chooseData);
    flag(form, "--column", "Load column", "found by its header");
    flag(form, "--zone", "Time zone", FROM_FILE + ", or such as Europe/Berlin");
    flag(form, "--step", "Step", FROM_FILE + ", or such as 15min, 1h or 1d");
    folder = form.text("F&older:", "");
    form.button("Bro&wse...", this::chooseFolder);
    name = form.text("&Model file:", "");
    setControl(form.control());

    if (selected != null) {
      IResource container = selected instanceof IFile ? selected.getParent() : selected;
      folder.setText(container.getFullPath().toString());
      if (selected instanceof IFile && !Places.isModel(selected)) {
        Places.path(selected).ifPresent(path -> data.setText(path.toString()));
      }
    }
    check();
    setErrorMessage(null);
  }

  Path data() {
    return Path.of(data.getText().strip());
  }

  IFile model() {
    String given = name.getText().strip();
    String ending = "." + Places.EXTENSION;
    return root.getFile(
        IPath.fromPortableString(folder.getText().strip())
            .append(given.endsWith(ending) ? given : given + ending));
  }

  List<String> flags() {
    return flags.stream()
        .filter(flag -> !flag.field().getText().isBlank())
        .map(flag -> flag.name() + "=" + flag.field().getText().strip())
        .toList();
  }

  /** Shows a message of the command, which speaks of flags where this page has fields. */
  void refuse(String message) {
    String shown = message;
    for (Flag flag : flags) {
      shown = shown.replaceAll("(option )?'?" + flag.name() + "'?", "'" + flag.label() + "'");
    }
    setErrorMessage(shown);
  }

  private void flag(Form form, String flag, String label, String hint) {
    flags.add(new Flag(flag, label, form.text("&" + label + ":", hint)));
  }

  private void check() {
    String suggestion =
        new File(data.getText().strip()).getName().replaceFirst("(?<=.)(\\.[^.]*)?$", ".fuzzy");
    if (name.getText().equals(suggestedName) && !suggestion.equals(suggestedName)) {
      suggestedName = suggestion;
      name.setText(suggestion);
    }
    setErrorMessage(fault().orElse(null));
    setPageComplete(getErrorMessage() == null);
  }

  private Optional<String> fault() {
    File file = new File(data.getText().strip());
    if (!file.isAbsolute() || !file.isFile()) {
      return Optional.of("there is no such data file; choose one");
    }
    if (!(root.findMember(folder.getText().strip()) instanceof IContainer container)
        || container instanceof IWorkspaceRoot
        || !container.isAccessible()
        || Places.path(container).isEmpty()) {
      return Optional.of("the workspace has no such folder; choose a project or a folder in one");
    }
    IStatus valid = root.getWorkspace().validateName(name.getText().strip(), IResource.FILE);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    }
    return Places.path(model())
        .filter(Files::exists)
        .map(taken -> taken.getFileName() + " is already there; choose another name");
  }

  private void chooseData() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Choose a Data File");
    Optional.ofNullable(selected)
        .flatMap(resource -> Places.path(resource.getProject()))
        .ifPresent(start -> dialog.setFilterPath(start.toString()));
    Optional.ofNullable(dialog.open()).ifPresent(data::setText);
  }

  private void chooseFolder() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), root, false, "The folder for the model:");
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      folder.setText(dialog.getResult()[0].toString());
    }
  }
}
