package org.loadfc.dsl.ui;

import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.loadfc.dsl.ui.terms.TermsView;

/** Files on the left, the outline and the terms on the right, problems and runs below. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.17f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout.createFolder("right", IPageLayout.RIGHT, 0.72f, editors).addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("terms", IPageLayout.BOTTOM, 0.58f, "right").addView(TermsView.ID);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.74f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IConsoleConstants.ID_CONSOLE_VIEW);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    below.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addNewWizardShortcut(Plugin.ID + ".newProject");
    layout.addNewWizardShortcut(Plugin.ID + ".newModel");
    layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
    layout.addNewWizardShortcut(BasicNewFileResourceWizard.WIZARD_ID);
    Stream.of(
            TermsView.ID,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IConsoleConstants.ID_CONSOLE_VIEW)
        .forEach(layout::addShowViewShortcut);
  }
}
