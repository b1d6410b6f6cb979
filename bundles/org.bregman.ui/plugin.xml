<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.bregman.ui.perspective" name="%bregman" class="org.bregman.ui.Perspective" icon="icons/plot.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.bregman.ui.editor" name="%bregmanScenario" class="org.bregman.ui.WithSession:org.bregman.ui.editor.ScenarioEditor" icon="icons/scenario.svg"/>
    <editor id="org.bregman.ui.problemEditor" name="%bregmanProblem" class="org.bregman.ui.WithSession:org.bregman.ui.editor.ProblemEditor" icon="icons/problem.svg"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.bregman.ui.inputFactory" class="org.bregman.ui.WithSession:org.bregman.ui.session.ItemInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.bregman.ui.preferences" name="%bregman" class="org.bregman.ui.dialogs.PreferencesPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.bregman.ui" name="%bregman"/>
    <view id="org.bregman.ui.scenarios" name="%scenarios" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.ScenariosView" icon="icons/scenarios.svg"/>
    <view id="org.bregman.ui.comparison" name="%comparison" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.ComparisonView" icon="icons/comparison.svg"/>
    <view id="org.bregman.ui.distances" name="%distances" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.DistancesView" icon="icons/table.svg"/>
    <view id="org.bregman.ui.plot" name="%plot" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.PlotView" icon="icons/plot.svg"/>
    <view id="org.bregman.ui.dualPlot" name="%dualPlot" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.PlotView" icon="icons/dualPlot.svg"/>
    <view id="org.bregman.ui.theory" name="%theory" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.TheoryView" icon="icons/theory.svg"/>
    <view id="org.bregman.ui.sweep" name="%sweep" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.SweepView" icon="icons/sweep.svg"/>
    <view id="org.bregman.ui.functions" name="%functions" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.FunctionsView" icon="icons/functions.svg"/>
    <view id="org.bregman.ui.compareFunctions" name="%compareFunctions" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.CompareFunctionsView" icon="icons/compareFunctions.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.bregman.ui.commands" name="%bregman"/>
    <command id="org.bregman.ui.newWorkspaceCommand" name="%newWorkspace" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:NEW_WORKSPACE"/>
    <command id="org.bregman.ui.openCommand" name="%open" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:OPEN"/>
    <command id="org.bregman.ui.saveCommand" name="%save" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:SAVE"/>
    <command id="org.bregman.ui.saveAsCommand" name="%saveAs" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:SAVE_AS"/>
    <command id="org.bregman.ui.importCommand" name="%importPoints" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:IMPORT"/>
    <command id="org.bregman.ui.reloadCommand" name="%reloadThePointsFromTheirFile" categoryId="org.bregman.ui.commands"
      defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:RELOAD"/>
    <command id="org.bregman.ui.rakeCommand" name="%rakeATable" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:RAKE"/>
    <command id="org.bregman.ui.profileCommand" name="%compareTheMethodsOnSeveralProblems" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:PROFILE"/>
    <command id="org.bregman.ui.copyCommandCommand" name="%copyAsCommand" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:COPY_COMMAND"/>
    <command id="org.bregman.ui.copyPythonCommand" name="%copyAsPython" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:COPY_PYTHON"/>
    <command id="org.bregman.ui.closeEditorCommand" name="%closeEditor" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:CLOSE_EDITOR"/>
    <command id="org.bregman.ui.exportCsvCommand" name="%comparisonAsCsv" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_CSV"/>
    <command id="org.bregman.ui.exportJsonCommand" name="%comparisonAsJson" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_JSON"/>
    <command id="org.bregman.ui.exportLatexCommand" name="%comparisonAsLatex" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_LATEX"/>
    <command id="org.bregman.ui.exportPointsCommand" name="%pointsAsCsv" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_POINTS"/>
    <command id="org.bregman.ui.exportFigureCommand" name="%figure" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_FIGURE"/>
    <command id="org.bregman.ui.exportReportCommand" name="%report" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:EXPORT_REPORT"/>
    <command id="org.bregman.ui.newScenarioCommand" name="%newScenario" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:NEW_SCENARIO"/>
    <command id="org.bregman.ui.newProblemCommand" name="%newFeasibilityProblem" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:NEW_PROBLEM"/>
    <command id="org.bregman.ui.duplicateCommand" name="%duplicate" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:DUPLICATE"/>
    <command id="org.bregman.ui.chooseDataCommand" name="%chooseTheData" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:CHOOSE_DATA"/>
    <command id="org.bregman.ui.switchPointsCommand" name="%switchTheSelectedPointsOffOrOn" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:SWITCH_POINTS"/>
    <command id="org.bregman.ui.markProbesCommand" name="%markTheSelectedPointsAsProbesOrData" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:MARK_PROBES"/>
    <command id="org.bregman.ui.findExampleCommand" name="%findAnExample" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:FIND_EXAMPLE"/>
    <command id="org.bregman.ui.compareSelectedCommand" name="%compareTheSelectedPoints" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:COMPARE_SELECTED"/>
    <command id="org.bregman.ui.openBackwardSupportCommand" name="%openTheSupportOfTheBackwardBall" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:OPEN_BACKWARD_SUPPORT"/>
    <command id="org.bregman.ui.openForwardSupportCommand" name="%openTheSupportOfTheForwardBall" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:OPEN_FORWARD_SUPPORT"/>
    <command id="org.bregman.ui.openDualCommand" name="%openDualScenario" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:OPEN_DUAL"/>
    <command id="org.bregman.ui.fitGaussiansCommand" name="%fitOneDistributionToEachLabel" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:FIT_GAUSSIANS"/>
    <command id="org.bregman.ui.projectCommand" name="%projectAPoint" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:PROJECT"/>
    <command id="org.bregman.ui.newFunctionCommand" name="%newFunction" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:NEW_FUNCTION"/>
    <command id="org.bregman.ui.mahalanobisCommand" name="%mahalanobisDistance" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:MAHALANOBIS"/>
    <command id="org.bregman.ui.pluginsCommand" name="%managePlugIns" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:PLUGINS"/>
    <command id="org.bregman.ui.preferencesCommand" name="%preferences" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:PREFERENCES"/>
    <command id="org.bregman.ui.helpCommand" name="%help" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:HELP"/>
    <command id="org.bregman.ui.aboutCommand" name="%aboutBregmanWorkbench" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:ABOUT"/>
  </extension>
  <!-- In another application the four menus stand under one. The stand-alone one, which sets a theme, has them in its bar. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.bregman.ui.menu" label="%bregman" mnemonic="%bregman.mnemonic">
        <visibleWhen>
          <and>
            <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.bregman.ui.perspective"/></with>
            <not><systemTest property="bregman.theme" value="light"/></not>
            <not><systemTest property="bregman.theme" value="dark"/></not>
          </and>
        </visibleWhen>
        <menu id="org.bregman.ui.file" label="%workspace" mnemonic="%workspace.mnemonic"><separator name="bregman" visible="false"/></menu>
        <menu id="org.bregman.ui.scenario" label="%scenario" mnemonic="%scenario.mnemonic"><separator name="bregman" visible="false"/></menu>
        <menu id="org.bregman.ui.functions" label="%functions" mnemonic="%functions.mnemonic"><separator name="bregman" visible="false"/></menu>
        <menu id="org.bregman.ui.edit" label="%scripts" mnemonic="%scripts.mnemonic"><separator name="bregman" visible="false"/></menu>
        <command commandId="org.bregman.ui.preferencesCommand"/>
        <command commandId="org.bregman.ui.helpCommand"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.bregman.ui.file?after=bregman">
      <command commandId="org.bregman.ui.newWorkspaceCommand" mnemonic="%newWorkspace.mnemonic"/>
      <command commandId="org.bregman.ui.openCommand" mnemonic="%open.mnemonic"/>
      <menu label="%openRecent" mnemonic="%openRecent.mnemonic">
        <dynamic id="org.bregman.ui.file.recent" class="org.bregman.ui.WithSession:org.bregman.ui.commands.RecentFiles"/>
      </menu>
      <separator name="org.bregman.ui.file.3" visible="true"/>
      <command commandId="org.bregman.ui.saveCommand" mnemonic="%save.mnemonic"/>
      <command commandId="org.bregman.ui.saveAsCommand" mnemonic="%saveAs.mnemonic"/>
      <separator name="org.bregman.ui.file.6" visible="true"/>
      <command commandId="org.bregman.ui.importCommand" mnemonic="%import.mnemonic"/>
      <command commandId="org.bregman.ui.reloadCommand" mnemonic="%reload.mnemonic"/>
      <command commandId="org.bregman.ui.rakeCommand" mnemonic="%rake.mnemonic"/>
      <menu id="org.bregman.ui.file.export" label="%export" mnemonic="%export.mnemonic">
        <command commandId="org.bregman.ui.exportCsvCommand" mnemonic="%exportCsv.mnemonic"/>
        <command commandId="org.bregman.ui.exportJsonCommand" mnemonic="%exportJson.mnemonic"/>
        <command commandId="org.bregman.ui.exportLatexCommand" mnemonic="%exportLatex.mnemonic"/>
        <separator name="org.bregman.ui.file.export.3" visible="true"/>
        <command commandId="org.bregman.ui.exportPointsCommand" mnemonic="%exportPoints.mnemonic"/>
        <command commandId="org.bregman.ui.exportFigureCommand" mnemonic="%exportFigure.mnemonic"/>
        <command commandId="org.bregman.ui.exportReportCommand" mnemonic="%exportReport.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.bregman.ui.edit?after=bregman">
      <command commandId="org.bregman.ui.copyCommandCommand" mnemonic="%copyCommand.mnemonic"/>
      <command commandId="org.bregman.ui.copyPythonCommand" mnemonic="%copyPython.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.bregman.ui.scenario?after=bregman">
      <command commandId="org.bregman.ui.newScenarioCommand" mnemonic="%newScenario.mnemonic"/>
      <command commandId="org.bregman.ui.newProblemCommand" mnemonic="%newProblem.mnemonic"/>
      <command commandId="org.bregman.ui.duplicateCommand" mnemonic="%duplicate.mnemonic"/>
      <separator name="org.bregman.ui.scenario.2" visible="true"/>
      <command commandId="org.bregman.ui.findExampleCommand"/>
      <command commandId="org.bregman.ui.chooseDataCommand"/>
      <command commandId="org.bregman.ui.switchPointsCommand"/>
      <command commandId="org.bregman.ui.markProbesCommand"/>
      <command commandId="org.bregman.ui.compareSelectedCommand"/>
      <menu label="%openTheSupportAsAScenario">
        <command commandId="org.bregman.ui.openBackwardSupportCommand" label="%ofTheBackwardBall"/>
        <command commandId="org.bregman.ui.openForwardSupportCommand" label="%ofTheForwardBall"/>
      </menu>
      <separator name="org.bregman.ui.derived" visible="true"/>
      <command commandId="org.bregman.ui.openDualCommand" mnemonic="%openDual.mnemonic"/>
      <command commandId="org.bregman.ui.fitGaussiansCommand" mnemonic="%fitGaussians.mnemonic"/>
      <command commandId="org.bregman.ui.projectCommand" mnemonic="%project.mnemonic"/>
      <command commandId="org.bregman.ui.profileCommand" mnemonic="%profile.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.bregman.ui.functions?after=bregman">
      <command commandId="org.bregman.ui.newFunctionCommand" mnemonic="%newFunction.mnemonic"/>
      <command commandId="org.bregman.ui.mahalanobisCommand" mnemonic="%mahalanobis.mnemonic"/>
      <command commandId="org.bregman.ui.pluginsCommand" mnemonic="%plugins.mnemonic"/>
    </menuContribution>
  </extension>
</plugin>
