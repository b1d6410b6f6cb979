package org.bregman.iterations.internal.methods;

import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;

/** Pₖ ⋯ P₁ x, at k projections a step. */
public final class CyclicProjections implements Scheme {

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual at = step.visited(step.from());
        for (int i = 0; i < step.sets().size(); i++) {
            at = step.visited(step.project(i, at).point());
        }
        return at;
    }
}
