<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Editing -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.loadfc.dsl.ui.model" name="loadfc Model" file-extensions="fuzzy"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.loadfc.dsl.ui.editor" name="loadfc Editor" icon="icons/fuzzy.png" default="true"
        class="org.loadfc.dsl.ui.editor.FuzzyEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.loadfc.dsl.ui.model"/>
    </editor>
    <editor id="org.loadfc.dsl.ui.report" name="loadfc Report" icon="icons/forecast.png"
        class="org.loadfc.dsl.ui.launch.ReportEditor"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.loadfc.dsl.ui.editing" name="Editing a loadfc Model"
        parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.loadfc.dsl.ui.commands" name="loadfc"/>
    <command id="org.loadfc.dsl.ui.definition" name="Open Declaration" categoryId="org.loadfc.dsl.ui.commands"/>
    <command id="org.loadfc.dsl.ui.references" name="Find References" categoryId="org.loadfc.dsl.ui.commands"/>
    <command id="org.loadfc.dsl.ui.rename" name="Rename" categoryId="org.loadfc.dsl.ui.commands"/>
    <command id="org.loadfc.dsl.ui.format" name="Format" categoryId="org.loadfc.dsl.ui.commands"/>
    <command id="org.loadfc.dsl.ui.comment" name="Toggle Comment" categoryId="org.loadfc.dsl.ui.commands"/>
    <command id="org.loadfc.dsl.ui.enableBuilder" name="Enable loadfc Builder"
        categoryId="org.loadfc.dsl.ui.commands" defaultHandler="org.loadfc.dsl.ui.build.NatureCommand"/>
    <command id="org.loadfc.dsl.ui.disableBuilder" name="Disable loadfc Builder"
        categoryId="org.loadfc.dsl.ui.commands" defaultHandler="org.loadfc.dsl.ui.build.NatureCommand"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.loadfc.dsl.ui.definition" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.loadfc.dsl.ui.references" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.loadfc.dsl.ui.rename" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.loadfc.dsl.ui.format" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.loadfc.dsl.ui.comment" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.loadfc.dsl.ui.comment" contextId="org.loadfc.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.loadfc.dsl.ui.referencesPage" class="org.loadfc.dsl.ui.search.ReferencesPage"
        searchResultClass="org.loadfc.dsl.ui.search.References"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.loadfc.dsl.ui.views" name="loadfc"/>
    <view id="org.loadfc.dsl.ui.terms" name="Terms" icon="icons/fuzzy.png"
        category="org.loadfc.dsl.ui.views" class="org.loadfc.dsl.ui.terms.TermsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.loadfc.dsl.ui.perspective" name="loadfc" icon="icons/fuzzy.png"
        class="org.loadfc.dsl.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.loadfc.dsl.ui.colours" label="loadfc"/>
    <themeElementCategory id="org.loadfc.dsl.ui.light" label="On a light background"
        parentId="org.loadfc.dsl.ui.colours"/>
    <themeElementCategory id="org.loadfc.dsl.ui.dark" label="On a dark background"
        parentId="org.loadfc.dsl.ui.colours"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.keyword" label="Keywords" value="127,0,85"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.comment" label="Comments" value="63,127,95"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.string" label="Texts" value="42,0,255"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.number" label="Numbers, dates and times" value="9,115,80"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.definition" label="Definitions" value="0,100,130"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.variable" label="Variables and columns" value="0,50,160"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.term" label="Terms" value="165,75,0"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.function" label="Functions, shapes and methods" value="105,80,20"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.parameter" label="Parameters" value="100,100,115"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.light.constant" label="Choices and scores" value="110,50,170"
        categoryId="org.loadfc.dsl.ui.light"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.keyword" label="Keywords" value="217,140,217"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.comment" label="Comments" value="128,160,128"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.string" label="Texts" value="230,170,130"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.number" label="Numbers, dates and times" value="170,210,160"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.definition" label="Definitions" value="90,205,190"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.variable" label="Variables and columns" value="140,200,250"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.term" label="Terms" value="245,190,100"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.function" label="Functions, shapes and methods" value="225,220,160"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.parameter" label="Parameters" value="175,175,190"
        categoryId="org.loadfc.dsl.ui.dark"/>
    <colorDefinition id="org.loadfc.dsl.ui.dark.constant" label="Choices and scores" value="180,165,250"
        categoryId="org.loadfc.dsl.ui.dark"/>
  </extension>

  <!-- Building -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="loadfc">
    <runtime>
      <run class="org.loadfc.dsl.ui.build.FuzzyNature"/>
    </runtime>
    <builder id="org.loadfc.dsl.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="loadfc Builder">
    <builder hasNature="true">
      <run class="org.loadfc.dsl.ui.build.FuzzyBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="loadfc Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="outputProblem" name="loadfc Generator Problem">
    <super type="org.loadfc.dsl.ui.problem"/>
    <persistent value="true"/>
  </extension>
  <!-- Types that nothing paints: the editor draws its own problems, which are newer than the saved ones. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.loadfc.dsl.ui.savedError" markerType="org.loadfc.dsl.ui.problem" markerSeverity="2"/>
    <type name="org.loadfc.dsl.ui.savedWarning" markerType="org.loadfc.dsl.ui.problem" markerSeverity="1"/>
    <type name="org.loadfc.dsl.ui.savedNote" markerType="org.loadfc.dsl.ui.problem" markerSeverity="0"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.loadfc.dsl.ui.enableBuilder">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not>
                <test property="org.eclipse.core.resources.projectNature" value="org.loadfc.dsl.ui.nature"/>
              </not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.loadfc.dsl.ui.disableBuilder">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.loadfc.dsl.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.loadfc.dsl.ui.wizards" name="loadfc"/>
    <wizard id="org.loadfc.dsl.ui.newProject" name="loadfc Project" icon="icons/fuzzy.png"
        category="org.loadfc.dsl.ui.wizards" class="org.loadfc.dsl.ui.wizard.NewProjectWizard"
        project="true" finalPerspective="org.loadfc.dsl.ui.perspective">
      <description>A project with generated sample data and a model that is ready to run.</description>
    </wizard>
    <wizard id="org.loadfc.dsl.ui.newModel" name="Model from a Data File" icon="icons/data.png"
        category="org.loadfc.dsl.ui.wizards" class="org.loadfc.dsl.ui.wizard.NewModelWizard">
      <description>A commented day-ahead model for your own load data.</description>
    </wizard>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.loadfc.dsl.ui.run" name="loadfc Model" modes="run"
        delegate="org.loadfc.dsl.ui.launch.RunDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.loadfc.dsl.ui.runImage" configTypeID="org.loadfc.dsl.ui.run"
        icon="icons/fuzzy.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.loadfc.dsl.ui.runTabs" type="org.loadfc.dsl.ui.run"
        class="org.loadfc.dsl.ui.launch.RunTabs" description="Train and backtest a model, and open its report"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.loadfc.dsl.ui.runShortcut" label="loadfc Model" modes="run" icon="icons/fuzzy.png"
        class="org.loadfc.dsl.ui.launch.RunShortcut">
      <configurationType id="org.loadfc.dsl.ui.run"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="fuzzy"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.loadfc.dsl.ui.consoleLinks" processType="org.loadfc.dsl.ui.run"
        class="org.loadfc.dsl.ui.launch.ConsoleLinks"/>
  </extension>
</plugin>
