package org.loadfc.dsl.ui.site.tour;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tours inside the workbench, writes each one's failure or nothing, and closes it. */
public final class Guide implements IStartup, TestExecutionListener {
  static final Path FOLDER = Path.of(System.getProperty("loadfc.tour", ""));

  private static final List<Class<?>> TOURS =
      List.of(
          WizardTour.class,
          EditorTour.class,
          NavigationTour.class,
          BuilderTour.class,
          RunTour.class);

  private final Properties failures = new Properties();

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(this::run, "tours");
    thread.setContextClassLoader(Guide.class.getClassLoader());
    thread.start();
  }

  private void run() {
    try (OutputStream out = Files.newOutputStream(FOLDER.resolve("tours.properties"))) {
      Ui.run(() -> Ui.window().getShell().setBounds(Display.getCurrent().getBounds()));
      try (UiThreadWatch watch = new UiThreadWatch()) {
        LauncherFactory.create()
            .execute(
                LauncherDiscoveryRequestBuilder.request()
                    .selectors(
                        TOURS.stream()
                            .filter(
                                tour ->
                                    tour.getSimpleName()
                                        .matches(System.getProperty("loadfc.tours", ".*")))
                            .map(DiscoverySelectors::selectClass)
                            .toList())
                    .build(),
                this);
        failures.setProperty("the UI thread never compiles", watch.offence());
      }
      failures.store(out, null);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } finally {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(trace)));
    if (result.getThrowable().isPresent()) {
      Ui.picture("failed-" + test.getDisplayName().replaceAll("\\W", ""));
    }
    if (test.isTest() || result.getThrowable().isPresent()) {
      failures.setProperty(test.getDisplayName(), trace.toString());
      Ui.tidy();
    }
  }
}
