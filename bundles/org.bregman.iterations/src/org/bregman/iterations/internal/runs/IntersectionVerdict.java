package org.bregman.iterations.internal.runs;

import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.StepFailure;

/** Whether the sets have a common point. It words a message and can withhold "converged"; it never moves an iterate. */
enum IntersectionVerdict {
    /** They come far nearer to each other than the gap. */
    MEET,
    APART,
    UNKNOWN;

    private static final int MOST_ROUNDS = 200;

    /** The dimension, times the square of the number of planes, that one round may cost. */
    private static final double MOST_WORK = 2e7;

    /** Projects a point onto ever more of the planes that touch the sets, until it is all but in the sets or no point is left. */
    static IntersectionVerdict of(CheckedProblem problem, PrimalDual from, double gap, boolean mayCostMuch) {
        if (problem.hasManyRows()) {
            return UNKNOWN;
        }
        IntersectionVerdict affine = (mayCostMuch ? problem.limit() : problem.knownLimit())
                .map(AffineLimit::meeting)
                .orElse(UNKNOWN);
        if (affine != UNKNOWN) {
            return affine;
        }
        BregmanGeometry geometry = problem.geometry();
        Polyhedron outer = new Polyhedron(geometry, from);
        try {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                if ((double) geometry.dimension() * outer.size() * outer.size() >= MOST_WORK) {
                    break;
                }
                ProjectedIterate at = new ProjectedIterate(problem, outer.point());
                if (at.isWithin(gap / 1e4)) {
                    return MEET;
                }
                boolean moved = false;
                for (int i = 0; i < problem.sets().size(); i++) {
                    moved |= at.foot(i).hasMoved() && outer.cut(Hyperplane.touching(geometry, at.foot(i)));
                }
                if (!moved) {
                    return at.isWithin(gap / 2) ? MEET : UNKNOWN;
                }
            }
        } catch (StepFailure failure) {
            return failure.isEmpty() ? APART : UNKNOWN;
        }
        return UNKNOWN;
    }
}
