package org.bregman.iterations.internal.methods;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;

/** ∇f* of the mean of the ∇f(Pᵢ x), at k projections a step. */
public final class SimultaneousProjections implements Scheme {

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual from = step.visited(step.from());
        double[] shift = new double[from.y().length];
        for (int i = 0; i < step.sets().size(); i++) {
            ProjectionFoot foot = step.project(i, from);
            if (foot.hasMoved()) {
                step.visited(foot.point());
                Vectors.add(shift, 1.0 / step.sets().size(), foot.normal());
            }
        }
        PrimalDual next = step.geometry().ofGradient(Vectors.plus(from.y(), 1, shift));
        if (next == null) {
            throw StepFailure.undecided("The iterate is beyond the range of a double.");
        }
        return next;
    }
}
