package org.bregman.iterations.internal.sets;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;

/** A x = b for a sparse matrix that is too large to be written out. */
public record SparseEquations(BregmanGeometry geometry, ScaledRows rows) implements SetProjector {
    @Override
    public ProjectionFoot project(PrimalDual x) {
        try {
            return new IterativeProjection(geometry, List.of(rows), x).find();
        } catch (StepFailure failure) {
            throw StepFailure.undecided(
                    "conjugate gradients did not settle. Its equations may be ill conditioned, or contradict each other; \"eachRow\" takes them one at a time");
        }
    }

    @Override
    public void check(PrimalDual start) {
        rows.each(geometry, false).forEach(row -> row.check(start));
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        rows.each(geometry, false).forEach(row -> row.force(start, x));
    }

    /** The search measures how much the equations amplify an excess, and so its foot's doubt has the rest. */
    @Override
    public double error(PrimalDual foot) {
        return Vectors.norm(rows.absTimes(geometry.rounding(foot)));
    }

    @Override
    public Optional<LinearSystem> linear() {
        return Optional.of(rows);
    }
}
