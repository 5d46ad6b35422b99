package org.loadfc.dsl.ui.site.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** A dialog, used through its labels. */
record Dialogue(Shell shell) {
  static Dialogue titled(String title) {
    return new Dialogue(
        Ui.await(
            () ->
                Ui.poppedUp(Shell.class).stream()
                    .filter(shell -> shell.getText().startsWith(title))
                    .findFirst()
                    .orElseThrow()));
  }

  static Dialogue wizard(String name, String title, Object... selected) {
    IWorkbenchWizard wizard =
        Ui.get(
            () ->
                PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(Ui.PLUGIN + "." + name)
                    .createWizard());
    Ui.start(
        () -> {
          wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
          new WizardDialog(Ui.window().getShell(), wizard).open();
        });
    return titled(title);
  }

  Dialogue fill(String label, String text) {
    Ui.run(
        () -> {
          List<Control> controls = Ui.all(shell, Control.class);
          Text field =
              controls.stream()
                  .dropWhile(each -> !(each instanceof Label named && says(named.getText(), label)))
                  .filter(Text.class::isInstance)
                  .map(Text.class::cast)
                  .findFirst()
                  .orElseThrow();
          field.setText(text);
        });
    return this;
  }

  Dialogue press(String label) {
    Button button =
        Ui.await(
            () ->
                Ui.all(shell, Button.class).stream()
                    .filter(each -> says(each.getText(), label) && each.isEnabled())
                    .findFirst()
                    .orElseThrow());
    Ui.start(() -> button.notifyListeners(SWT.Selection, new Event()));
    return this;
  }

  Dialogue shows(String message) {
    Ui.eventually(
        () ->
            assertThat(
                    Stream.concat(
                        Ui.all(shell, Text.class).stream().map(Text::getText),
                        Ui.all(shell, Label.class).stream().map(Label::getText)))
                .anyMatch(text -> text.contains(message)));
    return this;
  }

  void closes() {
    Ui.eventually(() -> assertThat(shell.isDisposed()).as("closed").isTrue());
  }

  private static boolean says(String shown, String label) {
    return shown.replace("&", "").startsWith(label);
  }
}
