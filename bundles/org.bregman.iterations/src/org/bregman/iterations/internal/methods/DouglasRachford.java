package org.bregman.iterations.internal.methods;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.runs.ProjectedIterate;
import org.bregman.iterations.internal.runs.StepContext;

/** (x + R₂R₁x)/2, at two projections a step. The answer is the shadow P₁x. */
public final class DouglasRachford implements EuclideanPairScheme {

    @Override
    public PrimalDual answer(ProjectedIterate x) {
        return x.foot(0).point();
    }

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual x = step.visited(step.from());
        ProjectionFoot first = step.project(0, x);
        PrimalDual once = step.reflect(0, x, first);
        ProjectionFoot second = step.project(1, once);
        if (step.log().isPresent()) {
            step.reflect(1, once, second);
        }
        return step.euclidean(Vectors.plus(
                x.x(), 1, Vectors.minus(second.point().x(), first.point().x())));
    }
}
