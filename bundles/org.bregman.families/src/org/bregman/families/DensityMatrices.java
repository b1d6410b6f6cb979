package org.bregman.families;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.SpecialCharts;

/** Positive semidefinite matrices under the quantum relative entropy. Their trace need not be 1. */
public final class DensityMatrices extends MatrixForm implements SpecialCharts {
    @Override
    public LegendreFunction function() {
        return SpectralFunction.ENTROPY;
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        return TypedMatrix.fault(typed, 0, "X", false, !interior);
    }

    @Override
    public Optional<String> radiusName(double[][] points, boolean forward) {
        return Optional.of("Holevo capacity").filter(name -> isCapacity(points, forward));
    }

    @Override
    public boolean isCapacity(double[][] points, boolean forward) {
        return forward
                && Arrays.stream(points)
                        .allMatch(point -> Math.abs(Symmetric.typed(point, 0).getTrace() - 1) < 1e-12);
    }

    @Override
    public Optional<Chart> chartOfFace(double[][] points) {
        return RangeChart.of(points);
    }
}
