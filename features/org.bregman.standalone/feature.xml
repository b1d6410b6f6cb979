<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.bregman.standalone" label="Bregman Workbench application" version="1.3.0" provider-name="Bregman Workbench">
  <description>The stand-alone application and its command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Libraries keep their own licences.</license>
  <plugin id="org.bregman.app" version="0.0.0"/>
  <plugin id="org.bregman.cli" version="0.0.0"/>
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
</feature>
