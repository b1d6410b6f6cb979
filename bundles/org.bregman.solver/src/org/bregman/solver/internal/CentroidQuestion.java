package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/** The point with the least mean distance. */
record CentroidQuestion(Direction direction) implements PointQuestion {
    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.summaries(direction).centroid();
    }

    @Override
    public Center of(FormAnalysis analysis) {
        return analysis.inChart(direction, analysis::chartForMeans, this);
    }

    @Override
    public Digits refine(
            StandardAnalysis analysis, Center.Unique rough, IntFunction<BigDecimal[][]> exact, int digits) {
        return analysis.summaries(direction).centroidDigits(rough, exact, digits);
    }
}
