<plugin>
  <extension point="org.bregman.registry.legendreFunctions">
    <function id="scaled" name="%name" class="org.example.scaled.Scaled"/>
  </extension>
</plugin>
