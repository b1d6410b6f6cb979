package org.bregman.solver.internal;

import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.decimal.DigitRequest;

/**
 * The point of the hull whose distances vary least.
 *
 * @param asTyped whether the points are the user's own, and not their coordinates in a chart
 */
record BestFitQuestion(Direction direction, boolean asTyped) implements PointQuestion {
    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.summaries(direction, Direction.BACKWARD).bestFit(asTyped);
    }

    @Override
    public Center of(FormAnalysis analysis) {
        return analysis.inChart(direction, analysis::chartFor, new BestFitQuestion(direction, false));
    }

    @Override
    public Digits refine(StandardAnalysis analysis, Center.Unique rough, DigitRequest request) {
        return analysis.summaries(direction, Direction.BACKWARD).bestFitDigits(rough, request);
    }
}
