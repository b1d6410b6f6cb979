package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.work.Undecidable;

/** The point with the least mean distance. */
record CentroidQuestion(Direction direction) implements PointQuestion {
    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.summaries(direction).centroid();
    }

    @Override
    public Center of(FormAnalysis analysis) {
        Center charted = analysis.inChart(direction, analysis::chartForMeans, this);
        if (direction == Direction.FORWARD
                && charted instanceof Center.Unique c
                && c.errorEstimate() > 1e-11 * Vectors.norm(c.point())
                && plainMean(analysis) instanceof Center.Unique plain
                && plain.errorEstimate() < c.errorEstimate()) {
            return new Center.Unique(
                    plain.point(),
                    c.dualPoint(),
                    plain.coordinateErrors(),
                    plain.errorEstimate(),
                    c.radius(),
                    c.radiusError(),
                    c.residual(),
                    c.message(),
                    c.closeCalls());
        }
        return charted;
    }

    /** A mean needs no change of variables, and keeps more digits without one. Its distances do not. */
    private Center plainMean(FormAnalysis analysis) {
        return Undecidable.guard(
                () -> analysis.inChart(direction, any -> analysis.ownChart(), this), Center.Undecided::new);
    }

    @Override
    public Digits refine(
            StandardAnalysis analysis, Center.Unique rough, IntFunction<BigDecimal[][]> exact, int digits) {
        return analysis.summaries(direction).centroidDigits(rough, exact, digits);
    }
}
