<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.bregman.solver">
  <implementation class="org.bregman.solver.internal.StandardSolver"/>
  <service><provide interface="org.bregman.solver.Solver"/></service>
</scr:component>
