<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.bregman.registry.legendreFunctions">
    <function id="energy" name="Energy" formula="½ Σ xᵢ²" class="org.bregman.functions.internal.Energy"/>
    <function id="negative-entropy" name="Negative entropy" formula="Σ xᵢ ln xᵢ − xᵢ"
        class="org.bregman.functions.internal.NegativeEntropy"/>
    <function id="fermi-dirac" name="Fermi–Dirac entropy" formula="Σ xᵢ ln xᵢ + (1 − xᵢ) ln(1 − xᵢ)"
        class="org.bregman.functions.internal.FermiDirac"/>
    <function id="burg" name="Burg entropy" formula="−Σ ln xᵢ" class="org.bregman.functions.internal.Burg"/>
    <function id="negative-sqrt" name="Negative square root" formula="−Σ √xᵢ"
        class="org.bregman.functions.internal.NegativeSqrt"/>
  </extension>
</plugin>
