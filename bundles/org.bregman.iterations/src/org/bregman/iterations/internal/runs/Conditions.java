package org.bregman.iterations.internal.runs;

import org.bregman.functions.support.Vectors;

/** A stop rule as it is applied. A condition that is not set has a negative tolerance. */
public record Conditions(double step, double gap, double productGap, double[] target, double within, int iterations) {
    /** The tolerance of the condition on the gap that an iterate meets; negative if it meets none. */
    double metByGap(Visit at) {
        return gap >= 0 && at.isWithin(gap)
                ? gap
                : productGap >= 0 && at.isWithin(productGap) && at.productGap() <= productGap ? productGap : -1;
    }

    /** The same for the conditions that do not look at the sets. The scale turns a step into one in the product space. */
    double metOtherwise(double[] x, double[] previous, double scale) {
        return within >= 0 && Vectors.distance(x, target) <= within
                ? within
                : step >= 0 && scale * Vectors.distance(x, previous) <= step ? step : -1;
    }
}
