package org.loadfc.dsl.ui.site.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class NavigationTour {
  @BeforeAll
  static void showPerspective() {
    Ui.run(
        () -> PlatformUI.getWorkbench().showPerspective(Ui.PLUGIN + ".perspective", Ui.window()));
  }

  @Test
  void aDeclarationIsFoundInAnImportAndItsUsesAreListed() throws Exception {
    Project project = Models.forecasting("Finding");
    Typist.open(project.file("day.fuzzy")).at("yester|day").press("F3");
    Typist.in("grid.fuzzy").hasSelected("yesterday", 12).press("CTRL+SHIFT+G");
    Ui.eventually(
        () ->
            assertThat(Ui.rows())
                .filteredOn(row -> row.contains(".fuzzy:"))
                .containsExactly(
                    "Finding/day.fuzzy:6  input history = yesterday { 5 gauss }",
                    "Finding/grid.fuzzy:12  series yesterday = lag(Grid.load, 1 day)"));
    Ui.picture("references");
    Ui.run(
        () -> {
          Table table =
              Ui.all(NewSearchUI.getSearchResultView().getActivePage().getControl(), Table.class)
                  .get(0);
          table.setSelection(0);
          table.notifyListeners(SWT.DefaultSelection, new Event());
        });
    Typist.in("day.fuzzy").hasSelected("yesterday", 6);
  }

  @Test
  void renamingReachesClosedFilesAndRefusesAClash() throws Exception {
    Project project = Models.forecasting("Renaming");
    Typist typist = Typist.open(project.file("grid.fuzzy")).at("data Gr|id").press("ALT+SHIFT+R");
    Dialogue dialog = Dialogue.titled("Rename 'Grid'");
    Ui.picture("rename");
    dialog.fill("New name", "Base").press("OK").shows("'Base'");
    Ui.picture("rename-refused");
    dialog.fill("New name", "Net").press("OK").closes();
    typist.has("data Net from").has("lag(Net.load");
    assertThat(project.path("day.fuzzy")).hasContent(Models.DAY_AHEAD.replace("Grid", "Net"));
  }

  @Test
  void anUnsavedChangeOfAnImportShowsInItsReader() throws Exception {
    Project project = Models.forecasting("Importing");
    Typist reader = Typist.open(project.file("day.fuzzy"));
    Typist grid = Typist.open(project.file("grid.fuzzy")).at("series |yesterday").type("not_");
    Ui.eventually(
        () -> assertThat(reader.errors()).singleElement().asString().startsWith("yesterday: "));
    Ui.run(() -> Ui.page().closeEditor(grid.editor(), false));
    Ui.eventually(() -> assertThat(reader.errors()).isEmpty());
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() throws Exception {
    Typist typist = Typist.open(Models.forecasting("Outline").file("day.fuzzy"));
    typist.at("forecast DayAhead|").type("Peak");
    Ui.eventually(() -> assertThat(Ui.rows()).anyMatch(row -> row.startsWith("DayAheadPeak")));
    Ui.run(
        () -> {
          Tree tree = (Tree) typist.editor().getAdapter(IContentOutlinePage.class).getControl();
          tree.setSelection(tree.getItem(0));
          tree.notifyListeners(SWT.Selection, new Event());
        });
    typist.hasSelected("Base", 5);
  }

  @Test
  void anEditorFollowsItsFileToAnotherFolder() throws Exception {
    Project project = Models.forecasting("Moving");
    Typist typist = Typist.open(project.file("day.fuzzy")).at("Base| {").type(" ");
    project.write("old/notes.txt", "");
    project.file("day.fuzzy").move(project.file("old/moved.fuzzy").getFullPath(), true, null);
    Typist.in("moved.fuzzy").has("Base  {");
    Ui.eventually(
        () -> assertThat(typist.errors()).anyMatch(error -> error.startsWith("\"grid.fuzzy\": ")));
    typist.at("|grid.fuzzy").type("../");
    Ui.eventually(() -> assertThat(typist.errors()).isEmpty());
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedToo() throws Exception {
    Path file = Files.writeString(Guide.FOLDER.resolve("outside.fuzzy"), "series a = unheard\n");
    Ui.run(() -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
    Typist typist = Typist.in("outside.fuzzy");
    Ui.eventually(
        () -> assertThat(typist.errors()).singleElement().asString().startsWith("unheard: "));
  }
}
