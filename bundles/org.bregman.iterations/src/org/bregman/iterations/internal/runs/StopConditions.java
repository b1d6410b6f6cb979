package org.bregman.iterations.internal.runs;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.jspecify.annotations.Nullable;

/** A stop rule as it is applied. A condition that is not set has a negative tolerance. */
public record StopConditions(
        double step, double gap, double productGap, double[] target, double within, int iterations) {
    /** The condition that an iterate meets; null if there is none. The scale turns a step into one in the product space. */
    RunVerdict.@Nullable Cause metBy(ProjectedIterate at, PrimalDual previous, double scale) {
        if (gap >= 0 && at.isWithin(gap)) {
            return new RunVerdict.GapMet(gap);
        }
        if (productGap >= 0 && at.isWithin(productGap) && at.productGap() <= productGap) {
            return new RunVerdict.GapMet(productGap);
        }
        double[] x = at.point().x();
        if (within >= 0 && Vectors.distance(x, target) <= within) {
            return new RunVerdict.OtherMet(within);
        }
        if (step >= 0 && scale * Vectors.distance(x, previous.x()) <= step) {
            return new RunVerdict.OtherMet(step);
        }
        return null;
    }
}
