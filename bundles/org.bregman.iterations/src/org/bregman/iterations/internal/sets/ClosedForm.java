package org.bregman.iterations.internal.sets;

import java.util.function.Function;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;

/** A curved set whose projection has a formula in this geometry, and which is never empty. */
record ClosedForm(SublevelSet general, Function<PrimalDual, ProjectionFoot> formula) implements SetProjector {
    @Override
    public ProjectionFoot project(PrimalDual x) {
        return formula.apply(x);
    }

    @Override
    public void check(PrimalDual start) {}

    @Override
    public double error(PrimalDual foot) {
        return general.error(foot);
    }
}
