package org.bregman.iterations.internal.methods;

import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** z = P₂P₁x, z ← (z + P₁z)/2, and the center of z, R₁z and R₂z, at four projections a step. */
public final class CentralizedReflections implements EuclideanPairScheme {

    @Override
    public Optional<Operator> operator() {
        return Optional.of(Operator.DUAL_BACKWARD);
    }

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual both = step.project(1, step.project(0, step.from()).point()).point();
        ProjectionFoot first = step.project(0, both);
        double[] halfway =
                Vectors.centroid(new double[][] {both.x(), first.point().x()});
        PrimalDual z = step.visited(first.hasMoved() ? step.euclidean(halfway) : both);
        ReflectionCenter center = new ReflectionCenter(step.geometry(), z);
        // Halfway to its foot a point has the same foot, unless the set changes with the point.
        ProjectionFoot again = step.sets().getFirst().isApproximate()
                ? step.project(0, z)
                : first.hasMoved() ? ProjectionFoot.along(first.point(), 0.5, first.normal()) : first;
        center.add(again, step.reflect(0, z, again));
        ProjectionFoot second = step.project(1, z);
        center.add(second, step.reflect(1, z, second));
        return center.of(Operator.DUAL_BACKWARD);
    }
}
