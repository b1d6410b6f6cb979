package org.bregman.iterations.internal.methods;

import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.iterations.internal.runs.Walk;

/** Pₖ ⋯ P₁ x, at k projections a step. */
public final class CyclicProjections implements Scheme {

    @Override
    public PrimalDual next(StepContext step) {
        Walk walk = step.walk();
        for (int i = 0; i < step.sets().size(); i++) {
            walk.project(i, 1);
        }
        return walk.point();
    }

    @Override
    public boolean writesOutEverySet() {
        return false;
    }
}
