package org.bregman.solver.internal;

import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.decimal.DigitRequest;

/** The point with the least mean distance. */
record CentroidQuestion(Direction direction) implements PointQuestion {
    /** Measured: a mean with a larger relative error has lost digits to the change of variables. */
    private static final double BLURRED = 1e-11;

    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.summaries(direction, Direction.FORWARD).centroid();
    }

    @Override
    public Center of(FormAnalysis analysis) {
        Center charted = analysis.inChart(direction, analysis::chartForMeans, this);
        if (direction == Direction.FORWARD
                && charted instanceof Center.Unique c
                && c.errorEstimate() > BLURRED * Vectors.norm(c.point())
                && plainMean(analysis) instanceof Center.Unique plain
                && plain.errorEstimate() < c.errorEstimate()) {
            return Centers.withPoint(c, plain.point(), plain.coordinateErrors());
        }
        return charted;
    }

    /** A mean needs no change of variables, and keeps more digits without one. Its distances do not. */
    private Center plainMean(FormAnalysis analysis) {
        return Undecidable.guard(
                () -> analysis.inChart(direction, any -> analysis.ownChart(), this), Center.Undecided::new);
    }

    @Override
    public Digits refine(StandardAnalysis analysis, Center.Unique rough, DigitRequest request) {
        return analysis.summaries(direction, Direction.FORWARD).centroidDigits(rough, request);
    }
}
