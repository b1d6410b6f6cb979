<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="legendreFunctions" name="Legendre functions" schema="schema/legendreFunctions.exsd"/>
</plugin>
