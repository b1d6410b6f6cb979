<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.example.scaled.calibration" immediate="true">
  <implementation class="org.example.scaled.Calibration"/>
  <reference name="unit" interface="org.example.units.Unit" bind="setUnit"/>
</scr:component>
