<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.bregman.ui.views">
  <implementation class="org.bregman.ui.HostService"/>
  <property name="service.context.key" value="org.bregman.ui.api.BregmanViews"/>
  <service><provide interface="org.eclipse.e4.core.contexts.IContextFunction"/></service>
</scr:component>
