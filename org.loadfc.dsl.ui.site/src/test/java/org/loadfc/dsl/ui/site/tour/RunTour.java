package org.loadfc.dsl.ui.site.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;

class RunTour {
  static void run(IFile model) {
    Typist.open(model).choose("Run As", "loadfc Model");
  }

  static TextConsole consoleHas(String text) {
    return Ui.await(
        () -> {
          TextConsole console = (TextConsole) DebugUITools.getConsole(process());
          assertThat(console.getDocument().get())
              .contains(text)
              .doesNotContain("\r", "% [", "WARNING");
          return console;
        });
  }

  /** In the workbench where this machine can embed a browser, and else outside it. */
  static void reportOpens(Path report) {
    Ui.eventually(
        () -> {
          List<Path> shown = new ArrayList<>();
          for (URL url : OutsideBrowser.OPENED) {
            shown.add(Path.of(url.toURI()));
          }
          for (Browser browser : Ui.all(Ui.window().getShell(), Browser.class)) {
            shown.add(Path.of(URI.create(browser.getUrl())));
          }
          assertThat(shown).contains(report);
        });
    assertThat(report).content().contains("MAPE");
  }

  private static IProcess process() {
    ILaunch[] launches = DebugPlugin.getDefault().getLaunchManager().getLaunches();
    return launches[launches.length - 1].getProcesses()[0];
  }

  @Test
  void aLongRunShowsProgressAndCanBeCancelled() throws Exception {
    Project project = Models.forecasting("Cancelling");
    String endless = "learn wang_mendel()\n    tune pso(particles: 1000, iterations: 100000)";
    run(
        project.write(
            "long.fuzzy",
            Models.DAY_AHEAD.replace("acme", "slow").replace("learn wang_mendel()", endless)));
    Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROGRESS_VIEW));
    Ui.eventually(
        () ->
            assertThat(Ui.all(Ui.window().getShell(), Link.class))
                .anyMatch(line -> line.getText().matches("Base.*: \\d+%.*\\d.*")));
    Ui.picture("progress");
    ProcessHandle jvm =
        ProcessHandle.of(Long.parseLong(process().getAttribute(IProcess.ATTR_PROCESS_ID)))
            .orElseThrow();

    Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Running long.fuzzy"))
        .forEach(Job::cancel);
    Ui.eventually(() -> assertThat(jvm.isAlive()).isFalse());
    assertThat(project.path("out/long")).isEmptyDirectory();
  }

  @Test
  void anErrorInTheConsoleLeadsToItsPlace() throws Exception {
    Project project = Models.forecasting("Failing");
    project.write("grid.fuzzy", Models.GRID.replace("Grid.load", "Grid.lod"));
    run(project.file("day.fuzzy"));
    TextConsole console = consoleHas("grid.fuzzy:12:29: error: ");
    Ui.eventually(() -> console.getHyperlinks()[0].linkActivated());
    Typist.in("grid.fuzzy").hasSelected("", 12);
    Ui.picture("console-error");
  }

  @Test
  void aConfigurationPassesItsArgumentsOn() throws Exception {
    Models.forecasting("Configured");
    ILaunchConfiguration configuration =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType(Ui.PLUGIN + ".run")
            .newInstance(null, "February")
            .doSave();
    Ui.start(
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Ui.window().getShell(),
                new StructuredSelection(configuration),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
    Dialogue dialog = Dialogue.titled("Run Configurations").shows("no model is named");
    Ui.picture("run-configuration");
    dialog.fill("Model", "/Configured/day.fuzzy").fill("Output folder", "my results");
    dialog.fill("Arguments", "--test 2024-02-20..2024-02-25").press("Run").closes();

    Project project = Project.named("Configured");
    reportOpens(project.path("my results/report.html"));
    assertThat(Files.readAllLines(project.path("my results/backtest.csv"))).hasSize(1 + 6 * 24);
  }
}
