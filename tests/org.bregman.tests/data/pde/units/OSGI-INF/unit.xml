<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.example.units.unit">
  <implementation class="org.example.units.Unit"/>
  <service><provide interface="org.example.units.Unit"/></service>
</scr:component>
