package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.List;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.solver.Operator;

/**
 * The center of a point and its reflections.
 *
 * <p>The foot p of a reflection is as far from one of its ends as from the other, so the points z with D(z, q) = D(z, R q) are the plane
 * that touches the set at p. The dual backward center is therefore the projection of the first point onto those planes. That needs no
 * difference of two points, and keeps its digits when they all but coincide. The other centers are the solver's.
 */
final class ReflectionCenter {
    private final BregmanGeometry geometry;
    private final List<PrimalDual> points = new ArrayList<>();
    private final List<Hyperplane> planes = new ArrayList<>();

    ReflectionCenter(BregmanGeometry geometry, PrimalDual first) {
        this.geometry = geometry;
        points.add(first);
    }

    /** A repeated point counts once. */
    void add(ProjectionFoot foot, PrimalDual reflected) {
        if (foot.hasMoved()) {
            points.add(reflected);
            planes.add(Hyperplane.touching(geometry, foot));
        }
    }

    /** Throws {@link StepFailure} with the operator's own reason. Under the energy all operators are one. */
    PrimalDual of(Operator operator) {
        if (planes.isEmpty() || operator != Operator.DUAL_BACKWARD && !geometry.isEuclidean()) {
            return SolvedCenter.of(geometry, points, operator);
        }
        try {
            return new PlaneIntersection(geometry, planes)
                    .project(points.getFirst())
                    .point();
        } catch (StepFailure failure) {
            return SolvedCenter.of(geometry, points, operator);
        }
    }
}
