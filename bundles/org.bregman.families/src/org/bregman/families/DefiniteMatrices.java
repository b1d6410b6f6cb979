package org.bregman.families;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;

/** Positive definite matrices under Stein's loss. */
public final class DefiniteMatrices extends MatrixForm {
    private final LegendreFunction function = new LogDeterminant();

    @Override
    public LegendreFunction function() {
        return function;
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        return TypedMatrix.fault(typed, 0, "X", true, false);
    }

    /** In this basis the result is about the identity, however ill conditioned the matrices are. */
    @Override
    public Chart chartFor(double[][] points, boolean gradients) {
        return whitened(points, gradients, false);
    }

    static Chart whitened(double[][] points, boolean gradients, boolean paired) {
        List<double[][]> matrices =
                Arrays.stream(points).map(point -> Symmetric.typed(point, 0)).toList();
        Congruence there = gradients
                ? Congruence.whiteningHarmonicMean(matrices, paired)
                : Congruence.whiteningMean(matrices, paired);
        return new CongruentChart(new LogDeterminant(), there, there.undoing());
    }
}
