<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.bregman.registry.legendreFunctions">
    <function id="energy" name="Energy" formula="½ Σ xᵢ²" class="org.bregman.functions.internal.builtin.Energy"/>
    <function id="negative-entropy" name="Negative entropy" formula="Σ xᵢ ln xᵢ − xᵢ"
        class="org.bregman.functions.internal.builtin.NegativeEntropy"/>
    <function id="fermi-dirac" name="Fermi–Dirac entropy" formula="Σ xᵢ ln xᵢ + (1 − xᵢ) ln(1 − xᵢ)"
        class="org.bregman.functions.internal.builtin.FermiDirac"/>
    <function id="burg" name="Burg entropy" formula="−Σ ln xᵢ" class="org.bregman.functions.internal.builtin.Burg"/>
    <function id="negative-sqrt" name="Negative square root" formula="−Σ √xᵢ"
        class="org.bregman.functions.internal.builtin.NegativeSqrt"/>
  </extension>
</plugin>
