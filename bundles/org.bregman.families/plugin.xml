<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.bregman.registry.legendreFunctions">
    <function id="categorical" name="Categorical" formula="Σ pᵢ ln pᵢ, with Σ pᵢ = 1" class="org.bregman.families.categorical.Categoricals"/>
    <function id="gaussian" name="Gaussian" formula="−½ ln det Σ" class="org.bregman.families.Gaussians"/>
    <function id="log-det" name="Log-determinant" formula="−ln det X" class="org.bregman.families.DefiniteMatrices"/>
    <function id="von-neumann" name="Von Neumann entropy" formula="tr(X ln X − X)" class="org.bregman.families.DensityMatrices"/>
    <function id="log-det-complex" name="Log-determinant, complex" formula="−ln det X, for Hermitian X" class="org.bregman.families.ComplexDefiniteMatrices"/>
    <function id="von-neumann-complex" name="Von Neumann entropy, complex" formula="tr(X ln X − X), for Hermitian X" class="org.bregman.families.ComplexDensityMatrices"/>
  </extension>
</plugin>
