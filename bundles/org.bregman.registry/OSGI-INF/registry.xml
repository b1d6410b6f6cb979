<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.bregman.registry">
  <implementation class="org.bregman.registry.internal.RegistryService"/>
  <service><provide interface="org.bregman.registry.FunctionRegistry"/></service>
</scr:component>
