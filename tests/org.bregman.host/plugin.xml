<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.bregman.host.Host"/></application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.bregman.host.empty" name="Empty" class="org.bregman.host.Host"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.bregman.host.take" name="Take This Center" defaultHandler="org.bregman.host.Guest"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.bregman.ui.comparison?after=additions">
      <command commandId="org.bregman.host.take" mnemonic="k"/>
    </menuContribution>
  </extension>
</plugin>
