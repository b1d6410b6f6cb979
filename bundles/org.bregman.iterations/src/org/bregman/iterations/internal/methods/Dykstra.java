package org.bregman.iterations.internal.methods;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.Corrections;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;

/**
 * Cyclic projections that first take back what the same set did a round before: y = ∇f*(∇f(x) + qᵢ), x ← Pᵢ y, qᵢ ← ∇f(y) − ∇f(x).
 * The Bregman form is that of Bauschke and Lewis (2000). It costs k projections a step, and keeps k vectors.
 */
public final class Dykstra implements Scheme {
    /** A coordinate that a turn changes by more than this share of its distance from the boundary is still on its way. */
    private static final double STEADY = 1e-4;

    @Override
    public boolean corrects() {
        return true;
    }

    @Override
    public PrimalDual next(StepContext step) {
        BregmanGeometry geometry = step.geometry();
        double[][] shifts = step.corrections()
                .map(before -> before.shifts().clone())
                .orElseGet(() -> new double[step.sets().size()][]);
        PrimalDual at = step.visited(step.from());
        double drift = 0;
        double noise = 0;
        boolean steady = true;
        for (int i = 0; i < shifts.length; i++) {
            PrimalDual corrected = shifts[i] == null ? at : geometry.ofGradient(Vectors.plus(at.y(), 1, shifts[i]));
            if (corrected == null) {
                String with = "With the correction of set " + (i + 1) + ", ∇f(x) + q ";
                throw geometry.isNoGradient(Vectors.plus(at.y(), 1, shifts[i]))
                        ? StepFailure.empty(with + "is the gradient of no point, so there is nothing to project.")
                        : StepFailure.undecided(
                                with + "belongs to no point that was found within the range of a double.");
            }
            ProjectionFoot foot = step.project(i, corrected);
            shifts[i] = foot.hasMoved() ? Vectors.times(-1, foot.normal()) : null;
            drift = Math.max(drift, Vectors.distance(foot.point().x(), at.x()));
            noise = Math.max(
                    noise,
                    foot.doubt() + 8 * Vectors.EPS * Vectors.norm(geometry.isEuclidean() ? corrected.x() : at.x()));
            steady = steady
                    && (geometry.isEuclidean()
                            || geometry.isWithinShare(at, foot.point().x(), STEADY));
            at = step.visited(foot.point());
        }
        step.keep(new Corrections(shifts, drift, steady, noise));
        return at;
    }
}
