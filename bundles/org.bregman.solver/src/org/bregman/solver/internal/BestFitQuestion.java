package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/** The point of the hull whose distances vary least. */
record BestFitQuestion(Direction direction) implements PointQuestion {
    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.summaries(direction).bestFit();
    }

    @Override
    public Center of(FormAnalysis analysis) {
        return analysis.inChart(direction, analysis::chartFor, this);
    }

    @Override
    public Digits refine(
            StandardAnalysis analysis, Center.Unique rough, IntFunction<BigDecimal[][]> exact, int digits) {
        return analysis.summaries(direction).bestFitDigits(rough, exact, digits);
    }
}
