package org.bregman.iterations.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.bregman.functions.support.Vectors;

/** The intersection of some planes, ready to be projected onto. */
public final class Flat {
    /** A normal of which less than this share is new depends on the others. */
    static final double DEPENDENT = 256 * Vectors.EPS;

    /** An excess of so many tolerances is a contradiction. */
    static final double SIGNIFICANT = 16;

    private final Geometry geometry;
    private final List<Plane> planes = new ArrayList<>();
    private final Orthonormal euclidean = new Orthonormal(Curvature.EUCLIDEAN);
    private final List<Implied> implied = new ArrayList<>();

    /** A plane whose normal is a combination of earlier ones. */
    private record Implied(Plane plane, double[] combination) {}

    public Flat(Geometry geometry, List<Plane> given) {
        this.geometry = geometry;
        for (Plane plane : given) {
            double[] combination = euclidean.add(geometry.movable(plane.normal()), DEPENDENT);
            if (combination == null) {
                planes.add(plane);
            } else {
                implied.add(new Implied(plane, combination));
            }
        }
    }

    /** The projection onto one plane, from a point that has this excess. */
    public static Foot onto(Geometry geometry, Point from, double[] normal, double excess, double noise) {
        double square = Vectors.dot(normal, normal);
        if (geometry.isEuclidean() && square > 1e-200 && square < 1e200) {
            Point foot = geometry.ofGradient(Vectors.plus(from.x(), -excess / square, normal));
            if (foot != null) {
                return Foot.along(foot, -excess / square, normal);
            }
        }
        return new Flat(geometry, List.of(Plane.of(normal, Vectors.dot(normal, from.x()) - excess, noise)))
                .project(from);
    }

    /** Throws {@link NoStep} if there is no projection. */
    public Foot project(Point from) {
        Descent descent = new Descent(geometry, from);
        descent.settle(planes, euclidean, null);
        Point foot = descent.point();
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
                throw NoStep.empty("its equations contradict each other");
            }
        }
        return descent.foot();
    }

    /** How far the rounding of the equations can move a projection. */
    public double error(Point foot) {
        return (geometry.isEuclidean()
                        ? euclidean
                        : Descent.factor(geometry, foot, planes).orElse(euclidean))
                .reach(planes.stream()
                        .mapToDouble(plane -> 2 * plane.tolerance(geometry, foot))
                        .toArray());
    }
}
