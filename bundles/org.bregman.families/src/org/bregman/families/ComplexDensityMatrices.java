package org.bregman.families;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.support.SpecialCharts;

/** Positive semidefinite Hermitian matrices, such as quantum states, under the quantum relative entropy. */
public final class ComplexDensityMatrices extends HermitianMatrices implements SpecialCharts {
    public ComplexDensityMatrices() {
        super(new DensityMatrices());
    }

    @Override
    public Optional<String> radiusName(double[][] points, boolean forward) {
        return Optional.of("Holevo capacity").filter(name -> isCapacity(points, forward));
    }

    @Override
    public boolean isCapacity(double[][] points, boolean forward) {
        return forward && Arrays.stream(embedded(points)).allMatch(point -> DensityMatrices.hasUnitTrace(point, 2));
    }

    @Override
    public Optional<Chart> chartOfFace(double[][] points) {
        return RangeChart.of(embedded(points), true).map(HermitianMatrices::folded);
    }
}
