<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.bregman.host.Host"/></application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.bregman.host.empty" name="Empty" class="org.bregman.host.Host"/>
  </extension>
</plugin>
