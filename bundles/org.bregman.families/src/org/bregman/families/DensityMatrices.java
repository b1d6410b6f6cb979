package org.bregman.families;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.SinglePrecision;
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
        return forward && Arrays.stream(points).allMatch(point -> hasUnitTrace(point, 1));
    }

    @Override
    public Optional<Chart> chartOfFace(double[][] points) {
        return RangeChart.of(points, false);
    }

    /** Whether the trace, which a real form may count several times, is 1 to within the rounding of the entries. */
    static boolean hasUnitTrace(double[] entries, int times) {
        double miss = Math.abs(Symmetric.trace(Symmetric.rows(entries, 0)) / times - 1);
        return miss < 1e-12 || miss < SinglePrecision.roundings(entries.length) && SinglePrecision.holds(entries);
    }
}
