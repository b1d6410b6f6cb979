package org.bregman.iterations.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;

/** The intersection of some planes, ready to be projected onto. */
public final class PlaneIntersection {
    /** A normal of which less than this share is new depends on the others. */
    static final double DEPENDENT = 256 * Vectors.EPS;

    /** An excess of so many tolerances is a contradiction. */
    static final double SIGNIFICANT = 16;

    private final BregmanGeometry geometry;
    private final List<Hyperplane> planes = new ArrayList<>();
    private final Orthonormal euclidean = new Orthonormal(InnerProduct.EUCLIDEAN);
    private final List<Implied> implied = new ArrayList<>();

    /** A plane whose normal is a combination of earlier ones. */
    private record Implied(Hyperplane plane, double[] combination) {}

    public PlaneIntersection(BregmanGeometry geometry, List<Hyperplane> given) {
        this.geometry = geometry;
        for (Hyperplane plane : given) {
            double[] combination = euclidean.add(geometry.movable(plane.normal()), DEPENDENT);
            if (combination == null) {
                planes.add(plane);
            } else {
                implied.add(new Implied(plane, combination));
            }
        }
    }

    /** The projection onto one plane, from a point that has this excess. */
    public static ProjectionFoot onto(
            BregmanGeometry geometry, PrimalDual from, double[] normal, double excess, double noise) {
        double square = Vectors.dot(normal, normal);
        if (geometry.isEuclidean() && square > 1e-200 && square < 1e200) {
            PrimalDual foot = geometry.ofGradient(Vectors.plus(from.x(), -excess / square, normal));
            if (foot != null) {
                return ProjectionFoot.along(foot, -excess / square, normal);
            }
        }
        return new PlaneIntersection(
                        geometry, List.of(Hyperplane.of(normal, Vectors.dot(normal, from.x()) - excess, noise)))
                .project(from);
    }

    /** Throws {@link StepFailure} if there is no projection. */
    public ProjectionFoot project(PrimalDual from) {
        DualDescent descent = new DualDescent(geometry, from);
        descent.settle(planes, euclidean, new double[0]);
        PrimalDual foot = descent.point();
        for (Implied extra : implied) {
            double tolerance = extra.plane.tolerance(geometry, foot);
            double excess = extra.plane.excess(foot);
            for (int i = 0; i < extra.combination.length; i++) {
                tolerance += Math.abs(extra.combination[i]) * planes.get(i).tolerance(geometry, foot);
                excess -= extra.combination[i] * planes.get(i).excess(foot);
            }
            if (Math.abs(excess)
                    > SIGNIFICANT
                            * (tolerance
                                    + Vectors.EPS * Vectors.norm(foot.x()) * Math.signum(extra.combination.length))) {
                throw StepFailure.empty("its equations contradict each other");
            }
        }
        return descent.foot();
    }

    /** How far the rounding of the equations can move a projection. */
    public double error(PrimalDual foot) {
        Optional<Orthonormal> local =
                geometry.isEuclidean() ? Optional.empty() : DualDescent.factor(geometry, foot, planes);
        return local.orElse(euclidean)
                .reach(Vectors.of(planes.size(), i -> 2 * planes.get(i).tolerance(geometry, foot)));
    }
}
