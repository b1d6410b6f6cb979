package org.bregman.families;

import java.util.Optional;
import org.bregman.functions.LegendreFunction;

/** Positive definite matrices under Stein's loss. */
public final class DefiniteMatrices extends MatrixForm {
    @Override
    public LegendreFunction function() {
        return LogDeterminant.PRIMAL;
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        return TypedMatrix.fault(typed, 0, "X", true, false);
    }
}
