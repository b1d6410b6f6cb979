<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.bregman.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.bregman.app.application" name="Bregman Workbench">
      <property name="appName" value="Bregman Workbench"/>
      <property name="windowImages" value="icons/bregman16.png,icons/bregman32.png,icons/bregman48.png,icons/bregman256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.bregman.app.light" label="Bregman light" basestylesheeturi="css/light.css"/>
    <theme id="org.bregman.app.dark" label="Bregman dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.bregman.app.file" label="File" mnemonic="F">
        <command commandId="org.bregman.ui.newWorkspaceCommand" mnemonic="N"/>
        <command commandId="org.bregman.ui.openCommand" mnemonic="O"/>
        <menu label="Open Recent" mnemonic="R">
          <dynamic id="org.bregman.app.file.recent" class="org.bregman.ui.WithSession:org.bregman.ui.commands.RecentFiles"/>
        </menu>
        <separator name="org.bregman.app.file.3" visible="true"/>
        <command commandId="org.bregman.ui.saveCommand" mnemonic="S"/>
        <command commandId="org.bregman.ui.saveAsCommand" mnemonic="A"/>
        <separator name="org.bregman.app.file.6" visible="true"/>
        <command commandId="org.bregman.ui.importCommand" mnemonic="I"/>
        <command commandId="org.bregman.ui.rakeCommand" mnemonic="k"/>
        <menu id="org.bregman.app.file.export" label="Export" mnemonic="E">
          <command commandId="org.bregman.ui.exportCsvCommand" mnemonic="C"/>
          <command commandId="org.bregman.ui.exportJsonCommand" mnemonic="J"/>
          <command commandId="org.bregman.ui.exportLatexCommand" mnemonic="L"/>
          <separator name="org.bregman.app.file.export.3" visible="true"/>
          <command commandId="org.bregman.ui.exportPointsCommand" mnemonic="P"/>
          <command commandId="org.bregman.ui.exportFigureCommand" mnemonic="F"/>
          <command commandId="org.bregman.ui.exportReportCommand" mnemonic="R"/>
        </menu>
        <separator name="org.bregman.app.file.9" visible="true"/>
        <command commandId="org.bregman.ui.closeEditorCommand" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="Q" label="Quit"/>
      </menu>
      <menu id="org.bregman.app.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="org.bregman.app.edit.2" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="org.bregman.app.edit.7" visible="true"/>
        <command commandId="org.bregman.ui.copyCommandCommand" mnemonic="m"/>
        <command commandId="org.bregman.ui.copyPythonCommand" mnemonic="y"/>
        <separator name="org.bregman.app.edit.copies" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" mnemonic="f" label="Preferences…"/>
      </menu>
      <menu id="org.bregman.app.scenario" label="Scenario" mnemonic="S">
        <command commandId="org.bregman.ui.newScenarioCommand" mnemonic="N"/>
        <command commandId="org.bregman.ui.newProblemCommand" mnemonic="F"/>
        <command commandId="org.bregman.ui.duplicateCommand" mnemonic="D"/>
        <separator name="org.bregman.app.scenario.2" visible="true"/>
        <command commandId="org.bregman.ui.findExampleCommand"/>
        <command commandId="org.bregman.ui.chooseDataCommand"/>
        <command commandId="org.bregman.ui.switchPointsCommand"/>
        <command commandId="org.bregman.ui.markProbesCommand"/>
        <command commandId="org.bregman.ui.compareSelectedCommand"/>
        <menu label="Open the Support as a Scenario">
          <command commandId="org.bregman.ui.openBackwardSupportCommand" label="Of the Backward Ball"/>
          <command commandId="org.bregman.ui.openForwardSupportCommand" label="Of the Forward Ball"/>
        </menu>
        <separator name="org.bregman.app.derived" visible="true"/>
        <command commandId="org.bregman.ui.openDualCommand" mnemonic="O"/>
        <command commandId="org.bregman.ui.fitGaussiansCommand" mnemonic="L"/>
        <command commandId="org.bregman.ui.projectCommand" mnemonic="P"/>
        <command commandId="org.bregman.ui.profileCommand" mnemonic="M"/>
      </menu>
      <menu id="org.bregman.app.functions" label="Functions" mnemonic="u">
        <command commandId="org.bregman.ui.newFunctionCommand" mnemonic="N"/>
        <command commandId="org.bregman.ui.mahalanobisCommand" mnemonic="h"/>
        <command commandId="org.bregman.ui.pluginsCommand" mnemonic="M"/>
      </menu>
      <menu id="org.bregman.app.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Scenarios" icon="platform:/plugin/org.bregman.ui/icons/scenarios.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.scenarios"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Comparison" icon="platform:/plugin/org.bregman.ui/icons/comparison.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.comparison"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Distances" icon="platform:/plugin/org.bregman.ui/icons/table.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.distances"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Plot" icon="platform:/plugin/org.bregman.ui/icons/plot.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.plot"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Dual Plot" icon="platform:/plugin/org.bregman.ui/icons/dualPlot.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.dualPlot"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Theory" icon="platform:/plugin/org.bregman.ui/icons/theory.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.theory"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Sweep" icon="platform:/plugin/org.bregman.ui/icons/sweep.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.sweep"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Functions" icon="platform:/plugin/org.bregman.ui/icons/functions.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.functions"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Compare Functions" icon="platform:/plugin/org.bregman.ui/icons/compareFunctions.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.compareFunctions"/>
        </command>
        <separator name="org.bregman.app.view.8" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" mnemonic="M" label="Maximize or Restore"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" mnemonic="R" label="Reset Layout…"/>
      </menu>
      <menu id="org.bregman.app.help" label="Help" mnemonic="H">
        <command commandId="org.bregman.ui.helpCommand" mnemonic="H"/>
        <command commandId="org.eclipse.ui.help.aboutAction" mnemonic="A" label="About Bregman Workbench"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.bregman.app.tools">
        <command commandId="org.bregman.ui.openCommand" label="Open" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/scenarios.svg"/>
        <command commandId="org.bregman.ui.importCommand" label="Import" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/table.svg"/>
        <command commandId="org.bregman.ui.saveCommand" label="Save" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/save.svg"/>
        <separator name="org.bregman.app.tools.new" visible="true"/>
        <command commandId="org.bregman.ui.newScenarioCommand" label="New Scenario" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/scenario.svg"/>
        <command commandId="org.bregman.ui.newProblemCommand" label="New Problem" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/problem.svg"/>
        <command commandId="org.bregman.ui.newFunctionCommand" label="New Function" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/functions.svg"/>
        <separator name="org.bregman.app.tools.history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/redo.svg"/>
        <separator name="org.bregman.app.tools.out" visible="true"/>
        <command commandId="org.bregman.ui.exportFigureCommand" label="Export Figure" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/export.svg"/>
        <command commandId="org.bregman.ui.helpCommand" label="Help" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/examples.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- The application menu of macOS calls About and Preferences by their standard ids. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.bregman.ui.WithSession:org.bregman.ui.commands.AboutHandler">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.preferences" class="org.bregman.ui.WithSession:org.bregman.ui.commands.PreferencesHandler">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
  </extension>
  <!-- A scheme with no parent, so that none of the IDE's keys leaks in. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.bregman.app.keys" name="Bregman Workbench"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+M2+N" commandId="org.bregman.ui.newScenarioCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+N" commandId="org.bregman.ui.newWorkspaceCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+O" commandId="org.bregman.ui.openCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+S" commandId="org.bregman.ui.saveCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+M2+S" commandId="org.bregman.ui.saveAsCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+I" commandId="org.bregman.ui.importCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+E" commandId="org.bregman.ui.exportFigureCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+D" commandId="org.bregman.ui.duplicateCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+/" commandId="org.bregman.ui.switchPointsCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+," commandId="org.eclipse.ui.window.preferences"/>
    <key schemeId="org.bregman.app.keys" sequence="F1" commandId="org.bregman.ui.helpCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+W" commandId="org.bregman.ui.closeEditorCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.bregman.app.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <!-- On macOS Cmd+M minimizes the window, so there the key is Control+M. -->
    <key schemeId="org.bregman.app.keys" sequence="M1+M" platform="cocoa"/>
    <key schemeId="org.bregman.app.keys" sequence="CTRL+M" platform="cocoa" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.bregman.app.keys" sequence="F6" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.bregman.app.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
  </extension>
</plugin>
