<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.bregman.registry.legendreFunctions">
    <function id="beta-divergence" name="β-divergence" formula="Σ (xᵢ^β − β xᵢ + β − 1) / (β (β − 1))"
        class="org.example.divergences.BetaDivergence">
      <parameter name="beta" default="0.5" range="[-4,4]"
          description="0 gives Itakura–Saito, 1 Kullback–Leibler, 2 the squared distance. Above 1, |x|^β on all of ℝ."/>
    </function>
    <function id="mahalanobis" name="Mahalanobis" formula="½ ⟨x, A x⟩" class="org.example.divergences.Mahalanobis">
      <parameter name="A" type="matrix" default="[2 1; 1 2]"
          description="Symmetric and positive definite, with one row a coordinate."/>
    </function>
    <function id="simplex-entropy" name="Simplex entropy" formula="Σ xᵢ ln xᵢ + (1 − Σ xᵢ) ln(1 − Σ xᵢ)"
        class="org.example.divergences.SimplexEntropy"/>
    <function id="hemisphere" name="Hemisphere" formula="−√(1 − ‖x‖²)" class="org.example.divergences.Hemisphere"/>
  </extension>
</plugin>
