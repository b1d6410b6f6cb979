<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.bregman.workbench" label="Bregman Workbench" version="1.3.0" provider-name="Bregman Workbench">
  <description>The Bregman perspective, editor, views and solver, for any Eclipse application.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Libraries keep their own licences.</license>
  <plugin id="org.bregman.functions" version="0.0.0"/>
  <plugin id="org.bregman.solver" version="0.0.0"/>
  <plugin id="org.bregman.iterations" version="0.0.0"/>
  <plugin id="org.bregman.base" version="0.0.0"/>
  <plugin id="org.bregman.families" version="0.0.0"/>
  <plugin id="org.bregman.formula" version="0.0.0"/>
  <plugin id="org.bregman.proof" version="0.0.0"/>
  <plugin id="org.bregman.model" version="0.0.0"/>
  <plugin id="org.bregman.registry" version="0.0.0"/>
  <plugin id="org.bregman.study" version="0.0.0"/>
  <plugin id="org.bregman.io" version="0.0.0"/>
  <plugin id="org.bregman.figure" version="0.0.0"/>
  <plugin id="org.bregman.ui" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="mfl-core" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.eclipse.collections.api" version="0.0.0"/>
  <plugin id="org.eclipse.collections.impl" version="0.0.0"/>
  <plugin id="org.eclipse.nebula.widgets.nattable.core" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.simple" version="0.0.0"/>
</feature>
