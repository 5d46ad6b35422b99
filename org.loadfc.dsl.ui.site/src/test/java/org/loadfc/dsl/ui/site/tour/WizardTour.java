package org.loadfc.dsl.ui.site.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.part.WorkbenchPart;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WizardTour {
  @Test
  @Order(1)
  void aNewProjectRunsToItsReportAtOnce() throws Exception {
    Dialogue wizard =
        Dialogue.wizard("newProject", "New loadfc Project").fill("Project name", "My grid");
    Ui.picture("new-project");
    wizard.press("Finish").closes();
    Typist.in("day-ahead.fuzzy").has("Its data are generated");
    assertThat(Ui.get(() -> Ui.page().getPerspective().getLabel())).isEqualTo("loadfc");
    Project project = Project.named("My grid");

    RunTour.run(project.file("day-ahead.fuzzy"));
    RunTour.consoleHas("Wrote backtest.csv");
    RunTour.reportOpens(project.path("out/day-ahead/report.html"));
    Ui.picture("report");
    Ui.eventually(
        () -> {
          assertThat(project.file("out/day-ahead/model.json").exists()).isTrue();
          assertThat(project.file("src-gen/fuzzy/day_ahead/DayAhead.java").exists()).isTrue();
        });
    assertThat(project.problems()).isEmpty();
    Typist.open(project.file("day-ahead.fuzzy")).at("input sea|son");
    WorkbenchPart terms = Ui.get(() -> (WorkbenchPart) Ui.page().findView(Ui.PLUGIN + ".terms"));
    Ui.eventually(() -> assertThat(terms.getContentDescription()).startsWith("season: "));
    Ui.picture("eclipse");
  }

  @Test
  @Order(2)
  void aModelIsMadeFromDataOnceItsColumnIsNamed() throws Exception {
    Project project = Project.plain("Own data");
    IFile data = project.write("data/plant.csv", Project.data("time,load north,load south"));
    project.write("data/taken.fuzzy", "// mine");

    Dialogue wizard = Dialogue.wizard("newModel", "New Model", data);
    Ui.picture("new-model");
    wizard.press("Finish").shows("'Load column'");
    Ui.picture("new-model-refused");
    wizard.fill("Model file", "taken").shows("taken.fuzzy is already there");
    wizard.fill("Model file", "south").fill("Load column", "load south");
    wizard.fill("Time zone", "Europe/Berln").press("Finish").shows("Europe/Berln");
    Ui.picture("new-model-zone");
    wizard.fill("Time zone", "Europe/Berlin").press("Finish").closes();

    Typist.in("south.fuzzy").has("from \"plant.csv\"").has("\"load south\"").has("Europe/Berlin");
    assertThat(project.handle().hasNature(Ui.PLUGIN + ".nature")).isTrue();
    assertThat(project.path("data/taken.fuzzy")).hasContent("// mine");
  }
}
