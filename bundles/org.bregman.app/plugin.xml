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
  <!-- The window's bundle puts its commands into these menus, after the group "bregman". -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.bregman.ui.file" label="%file" mnemonic="%file.mnemonic">
        <separator name="bregman" visible="false"/>
        <separator name="org.bregman.app.file.9" visible="true"/>
        <command commandId="org.bregman.ui.closeEditorCommand" mnemonic="%closeEditor.mnemonic"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="%quit.mnemonic" label="%quit"/>
      </menu>
      <menu id="org.bregman.ui.edit" label="%edit" mnemonic="%edit.mnemonic">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="%undo.mnemonic"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="%redo.mnemonic"/>
        <separator name="org.bregman.app.edit.2" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="%cut.mnemonic"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="%copy.mnemonic"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="%paste.mnemonic"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="%selectAll.mnemonic"/>
        <separator name="org.bregman.app.edit.7" visible="true"/>
        <separator name="bregman" visible="false"/>
        <separator name="org.bregman.app.edit.copies" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" mnemonic="%preferences.mnemonic" label="%preferences"/>
      </menu>
      <menu id="org.bregman.ui.scenario" label="%scenario" mnemonic="%scenario.mnemonic">
        <separator name="bregman" visible="false"/>
      </menu>
      <menu id="org.bregman.ui.functions" label="%functions" mnemonic="%functions.mnemonic">
        <separator name="bregman" visible="false"/>
      </menu>
      <menu id="org.bregman.app.view" label="%view" mnemonic="%view.mnemonic">
        <command commandId="org.eclipse.ui.views.showView" label="%scenarios" icon="platform:/plugin/org.bregman.ui/icons/scenarios.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.scenarios"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%comparison" icon="platform:/plugin/org.bregman.ui/icons/comparison.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.comparison"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%distances" icon="platform:/plugin/org.bregman.ui/icons/table.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.distances"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%plot" icon="platform:/plugin/org.bregman.ui/icons/plot.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.plot"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%dualPlot" icon="platform:/plugin/org.bregman.ui/icons/dualPlot.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.dualPlot"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%theory" icon="platform:/plugin/org.bregman.ui/icons/theory.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.theory"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%sweep" icon="platform:/plugin/org.bregman.ui/icons/sweep.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.sweep"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%functions" icon="platform:/plugin/org.bregman.ui/icons/functions.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.functions"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%compareFunctions" icon="platform:/plugin/org.bregman.ui/icons/compareFunctions.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.compareFunctions"/>
        </command>
        <separator name="org.bregman.app.view.8" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" mnemonic="%maximizeOrRestore.mnemonic" label="%maximizeOrRestore"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" mnemonic="%resetLayout.mnemonic" label="%resetLayout"/>
      </menu>
      <menu id="org.bregman.app.help" label="%help" mnemonic="%help.mnemonic">
        <command commandId="org.bregman.ui.helpCommand" mnemonic="%help.mnemonic"/>
        <command commandId="org.eclipse.ui.help.aboutAction" mnemonic="%aboutBregmanWorkbench.mnemonic" label="%aboutBregmanWorkbench"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.bregman.app.tools">
        <command commandId="org.bregman.ui.openCommand" label="%open" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/scenarios.svg"/>
        <command commandId="org.bregman.ui.importCommand" label="%import" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/table.svg"/>
        <command commandId="org.bregman.ui.saveCommand" label="%save" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/save.svg"/>
        <separator name="org.bregman.app.tools.new" visible="true"/>
        <command commandId="org.bregman.ui.newScenarioCommand" label="%newScenario" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/scenario.svg"/>
        <command commandId="org.bregman.ui.newProblemCommand" label="%newProblem" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/problem.svg"/>
        <command commandId="org.bregman.ui.newFunctionCommand" label="%newFunction" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/functions.svg"/>
        <separator name="org.bregman.app.tools.history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="%undo" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%redo" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/redo.svg"/>
        <separator name="org.bregman.app.tools.out" visible="true"/>
        <command commandId="org.bregman.ui.exportFigureCommand" label="%exportFigure" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/export.svg"/>
        <command commandId="org.bregman.ui.helpCommand" label="%help" mode="FORCE_TEXT" icon="platform:/plugin/org.bregman.ui/icons/examples.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- The application menu of macOS calls About and Preferences by their standard ids. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:ABOUT">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.preferences" class="org.bregman.ui.WithSession:org.bregman.ui.commands.MenuHandler:PREFERENCES">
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
    <key schemeId="org.bregman.app.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.scenarios"/>
    </key>
    <key schemeId="org.bregman.app.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.comparison"/>
    </key>
    <key schemeId="org.bregman.app.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.bregman.ui.plot"/>
    </key>
    <key schemeId="org.bregman.app.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.bregman.app.keys" sequence="F5" commandId="org.bregman.ui.reloadCommand"/>
    <key schemeId="org.bregman.app.keys" sequence="F6" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.bregman.app.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
  </extension>
</plugin>
