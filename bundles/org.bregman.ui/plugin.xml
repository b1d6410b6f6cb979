<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.bregman.ui.perspective" name="Bregman" class="org.bregman.ui.Perspective" icon="icons/plot.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.bregman.ui.editor" name="Bregman Scenario" class="org.bregman.ui.WithSession:org.bregman.ui.editor.ScenarioEditor" icon="icons/scenario.svg"/>
    <editor id="org.bregman.ui.problemEditor" name="Bregman Problem" class="org.bregman.ui.WithSession:org.bregman.ui.editor.ProblemEditor" icon="icons/problem.svg"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.bregman.ui.inputFactory" class="org.bregman.ui.WithSession:org.bregman.ui.session.ItemInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.bregman.ui.preferences" name="Bregman" class="org.bregman.ui.dialogs.PreferencesPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.bregman.ui" name="Bregman"/>
    <view id="org.bregman.ui.scenarios" name="Scenarios" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.ScenariosView" icon="icons/scenarios.svg"/>
    <view id="org.bregman.ui.comparison" name="Comparison" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.ComparisonView" icon="icons/comparison.svg"/>
    <view id="org.bregman.ui.distances" name="Distances" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.DistancesView" icon="icons/table.svg"/>
    <view id="org.bregman.ui.plot" name="Plot" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.PlotView" icon="icons/plot.svg"/>
    <view id="org.bregman.ui.dualPlot" name="Dual Plot" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.PlotView" icon="icons/dualPlot.svg"/>
    <view id="org.bregman.ui.theory" name="Theory" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.TheoryView" icon="icons/theory.svg"/>
    <view id="org.bregman.ui.sweep" name="Sweep" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.plot.SweepView" icon="icons/sweep.svg"/>
    <view id="org.bregman.ui.functions" name="Functions" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.FunctionsView" icon="icons/functions.svg"/>
    <view id="org.bregman.ui.compareFunctions" name="Compare Functions" category="org.bregman.ui"
        class="org.bregman.ui.WithSession:org.bregman.ui.views.CompareFunctionsView" icon="icons/compareFunctions.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.bregman.ui.commands" name="Bregman"/>
    <command id="org.bregman.ui.newWorkspaceCommand" name="New Workspace" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.NewWorkspaceHandler"/>
    <command id="org.bregman.ui.openCommand" name="Open…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.OpenHandler"/>
    <command id="org.bregman.ui.saveCommand" name="Save" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.SaveHandler"/>
    <command id="org.bregman.ui.saveAsCommand" name="Save As…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.SaveAsHandler"/>
    <command id="org.bregman.ui.importCommand" name="Import Points…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.ImportHandler"/>
    <command id="org.bregman.ui.rakeCommand" name="Rake a Table…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.RakeHandler"/>
    <command id="org.bregman.ui.profileCommand" name="Compare the Methods on Several Problems…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.ProfileHandler"/>
    <command id="org.bregman.ui.copyCommandCommand" name="Copy as Command" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.CopyCommandHandler"/>
    <command id="org.bregman.ui.copyPythonCommand" name="Copy as Python" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.CopyPythonHandler"/>
    <command id="org.bregman.ui.closeEditorCommand" name="Close Editor" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.CloseEditorHandler"/>
    <command id="org.bregman.ui.exportCsvCommand" name="Comparison as CSV…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportCsvHandler"/>
    <command id="org.bregman.ui.exportJsonCommand" name="Comparison as JSON…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportJsonHandler"/>
    <command id="org.bregman.ui.exportLatexCommand" name="Comparison as LaTeX…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportLatexHandler"/>
    <command id="org.bregman.ui.exportPointsCommand" name="Points as CSV…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportPointsHandler"/>
    <command id="org.bregman.ui.exportFigureCommand" name="Figure…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportFigureHandler"/>
    <command id="org.bregman.ui.exportReportCommand" name="Report…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.export.ExportReportHandler"/>
    <command id="org.bregman.ui.newScenarioCommand" name="New Scenario" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.NewScenarioHandler"/>
    <command id="org.bregman.ui.newProblemCommand" name="New Feasibility Problem" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.NewProblemHandler"/>
    <command id="org.bregman.ui.duplicateCommand" name="Duplicate" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.DuplicateHandler"/>
    <command id="org.bregman.ui.chooseDataCommand" name="Choose the Data…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.ChooseDataHandler"/>
    <command id="org.bregman.ui.switchPointsCommand" name="Switch the Selected Points Off or On" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.SwitchPointsHandler"/>
    <command id="org.bregman.ui.markProbesCommand" name="Mark the Selected Points as Probes or Data" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.MarkProbesHandler"/>
    <command id="org.bregman.ui.findExampleCommand" name="Find an Example…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.FindExampleHandler"/>
    <command id="org.bregman.ui.compareSelectedCommand" name="Compare the Selected Points" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.CompareSelectedHandler"/>
    <command id="org.bregman.ui.openBackwardSupportCommand" name="Open the Support of the Backward Ball" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.OpenBackwardSupportHandler"/>
    <command id="org.bregman.ui.openForwardSupportCommand" name="Open the Support of the Forward Ball" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.OpenForwardSupportHandler"/>
    <command id="org.bregman.ui.openDualCommand" name="Open Dual Scenario" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.OpenDualHandler"/>
    <command id="org.bregman.ui.fitGaussiansCommand" name="Fit One Distribution to Each Label" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.FitGaussiansHandler"/>
    <command id="org.bregman.ui.projectCommand" name="Project a Point…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.ProjectHandler"/>
    <command id="org.bregman.ui.newFunctionCommand" name="New Function…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.NewFunctionHandler"/>
    <command id="org.bregman.ui.mahalanobisCommand" name="Mahalanobis Distance…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.scenario.MahalanobisHandler"/>
    <command id="org.bregman.ui.pluginsCommand" name="Manage Plug-ins…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.PluginsHandler"/>
    <command id="org.bregman.ui.preferencesCommand" name="Preferences…" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.PreferencesHandler"/>
    <command id="org.bregman.ui.helpCommand" name="Help" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.HelpHandler"/>
    <command id="org.bregman.ui.aboutCommand" name="About Bregman Workbench" categoryId="org.bregman.ui.commands"
        defaultHandler="org.bregman.ui.WithSession:org.bregman.ui.commands.AboutHandler"/>
  </extension>
  <!-- In another application the commands get one menu. The stand-alone one, which sets a theme, has its own menus. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.bregman.ui.menu" label="Bregman" mnemonic="B">
        <visibleWhen>
          <and>
            <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.bregman.ui.perspective"/></with>
            <not><systemTest property="bregman.theme" value="light"/></not>
            <not><systemTest property="bregman.theme" value="dark"/></not>
          </and>
        </visibleWhen>
        <command commandId="org.bregman.ui.newWorkspaceCommand" mnemonic="N"/>
        <command commandId="org.bregman.ui.openCommand" mnemonic="O"/>
        <menu label="Open Recent" mnemonic="R">
          <dynamic id="org.bregman.ui.menu.recent" class="org.bregman.ui.WithSession:org.bregman.ui.commands.RecentFiles"/>
        </menu>
        <separator name="org.bregman.ui.menu.3" visible="true"/>
        <command commandId="org.bregman.ui.saveCommand" mnemonic="S"/>
        <command commandId="org.bregman.ui.saveAsCommand" mnemonic="A"/>
        <separator name="org.bregman.ui.menu.6" visible="true"/>
        <command commandId="org.bregman.ui.importCommand" mnemonic="I"/>
        <command commandId="org.bregman.ui.rakeCommand"/>
        <menu id="org.bregman.ui.menu.export" label="Export" mnemonic="E">
          <command commandId="org.bregman.ui.exportCsvCommand" mnemonic="C"/>
          <command commandId="org.bregman.ui.exportJsonCommand" mnemonic="J"/>
          <command commandId="org.bregman.ui.exportLatexCommand" mnemonic="L"/>
          <separator name="org.bregman.ui.menu.export.3" visible="true"/>
          <command commandId="org.bregman.ui.exportPointsCommand" mnemonic="P"/>
          <command commandId="org.bregman.ui.exportFigureCommand" mnemonic="F"/>
          <command commandId="org.bregman.ui.exportReportCommand" mnemonic="R"/>
        </menu>
        <separator name="org.bregman.ui.menu.9" visible="true"/>
        <command commandId="org.bregman.ui.newScenarioCommand"/>
        <command commandId="org.bregman.ui.newProblemCommand"/>
        <command commandId="org.bregman.ui.duplicateCommand"/>
        <separator name="org.bregman.ui.menu.12" visible="true"/>
        <command commandId="org.bregman.ui.findExampleCommand"/>
        <command commandId="org.bregman.ui.chooseDataCommand"/>
        <command commandId="org.bregman.ui.switchPointsCommand"/>
        <command commandId="org.bregman.ui.markProbesCommand"/>
        <command commandId="org.bregman.ui.compareSelectedCommand"/>
        <menu label="Open the Support as a Scenario">
          <command commandId="org.bregman.ui.openBackwardSupportCommand" label="Of the Backward Ball"/>
          <command commandId="org.bregman.ui.openForwardSupportCommand" label="Of the Forward Ball"/>
        </menu>
        <separator name="org.bregman.ui.derived" visible="true"/>
        <command commandId="org.bregman.ui.openDualCommand"/>
        <command commandId="org.bregman.ui.fitGaussiansCommand"/>
        <command commandId="org.bregman.ui.projectCommand"/>
        <command commandId="org.bregman.ui.profileCommand"/>
        <command commandId="org.bregman.ui.copyCommandCommand"/>
        <command commandId="org.bregman.ui.copyPythonCommand"/>
        <separator name="org.bregman.ui.menu.15" visible="true"/>
        <command commandId="org.bregman.ui.newFunctionCommand"/>
        <command commandId="org.bregman.ui.mahalanobisCommand"/>
        <command commandId="org.bregman.ui.pluginsCommand"/>
        <command commandId="org.bregman.ui.preferencesCommand"/>
        <command commandId="org.bregman.ui.helpCommand"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
