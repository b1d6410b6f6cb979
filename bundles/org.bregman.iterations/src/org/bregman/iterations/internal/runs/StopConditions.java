package org.bregman.iterations.internal.runs;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.jspecify.annotations.Nullable;

/** A stop rule as it is applied. A condition that is not set has a negative tolerance. */
public record StopConditions(
        double step, double gap, double productGap, double[] target, double within, int iterations) {
    /** With no condition set, the gap must be this share of the problem's size. */
    private static final double SHARE_OF_SIZE = 1e-9;
    /** And no projection may change a coordinate by more than this share of its distance from the boundary. */
    private static final double SHARE_OF_ROOM = 1e-8;

    private boolean isRelative() {
        return step < 0 && gap < 0 && productGap < 0 && within < 0;
    }

    /** The largest tolerance that the user has put on the gap; negative if none. */
    double givenGap() {
        return Math.max(gap, productGap);
    }

    /** The largest length that any condition lets pass at a point. */
    double loosest(ProblemSize size, double[] x) {
        return isRelative() ? SHARE_OF_SIZE * size.at(x) : Math.max(Math.max(step, within), givenGap());
    }

    /** The condition that an iterate meets; null if there is none. The scale turns a step into one in the product space. */
    RunVerdict.@Nullable Cause metBy(ProjectedIterate at, PrimalDual previous, double scale, ProblemSize size) {
        double[] x = at.point().x();
        if (isRelative()) {
            if (!at.isWithin(SHARE_OF_SIZE * size.ofData(x))) {
                return null;
            }
            double tolerance = SHARE_OF_SIZE * size.at(x);
            return (at.isWithin(tolerance) || at.gap() <= at.gapError()) && at.isWithinShare(SHARE_OF_ROOM)
                    ? new RunVerdict.GapMet(tolerance)
                    : null;
        }
        if (gap >= 0 && at.isWithin(gap)) {
            return new RunVerdict.GapMet(gap);
        }
        if (productGap >= 0 && at.isWithin(productGap) && at.productGap() <= productGap) {
            return new RunVerdict.GapMet(productGap);
        }
        if (within >= 0 && Vectors.distance(x, target) <= within) {
            return new RunVerdict.TargetMet(within);
        }
        return step >= 0 && scale * Vectors.distance(x, previous.x()) <= step ? new RunVerdict.StepMet(step) : null;
    }
}
