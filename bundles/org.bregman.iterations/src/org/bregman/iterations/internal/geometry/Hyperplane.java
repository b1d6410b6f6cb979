package org.bregman.iterations.internal.geometry;

import org.bregman.functions.numerics.Vectors;

/**
 * The plane ⟨normal, x⟩ = offset, or the half-space below it. The normal is scaled so that its largest entry is near 1.
 *
 * @param noise how far rounding can have moved the offset
 */
public record Hyperplane(double[] normal, double offset, double noise) {
    /** The scale is a power of two, which rounds nothing. */
    public static Hyperplane of(double[] normal, double offset, double noise) {
        double size = Vectors.maxAbs(normal);
        double scale = size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
        return new Hyperplane(
                Vectors.times(scale, normal), scale * offset, scale * noise + Vectors.rounding(scale * offset));
    }

    /** The plane that touches a set at the foot of a projection, with the set below it. */
    public static Hyperplane touching(BregmanGeometry geometry, ProjectionFoot foot) {
        double[] normal = of(geometry.plainest(Vectors.times(-1, foot.normal()), foot.point()), 0, 0).normal;
        return of(
                normal,
                Vectors.dot(normal, foot.point().x()),
                2 * Vectors.absDot(normal, geometry.rounding(foot.point())));
    }

    public double excess(PrimalDual at) {
        return Vectors.dot(normal, at.x()) - offset;
    }

    /** An excess of this size is rounding. */
    public double tolerance(BregmanGeometry geometry, PrimalDual at) {
        return 2 * Vectors.absDot(normal, geometry.rounding(at)) + noise;
    }
}
