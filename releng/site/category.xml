<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.bregman.workbench"><category name="bregman"/></feature>
  <category-def name="bregman" label="Bregman Workbench"/>
</site>
