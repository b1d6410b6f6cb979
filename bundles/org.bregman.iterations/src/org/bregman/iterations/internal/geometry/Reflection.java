package org.bregman.iterations.internal.geometry;

import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** R x = ∇f*(∇f(p) + t (∇f(p) − ∇f(x))) for p = P x, where t > 0 makes D(p, R x) = D(p, x). */
public final class Reflection {
    private final Geometry geometry;
    private final Point foot;
    private final double[] shift;
    private final double radius;
    private @Nullable Point reached;
    private boolean balanced;

    private Reflection(Geometry geometry, Point from, Foot projection) {
        this.geometry = geometry;
        foot = projection.point();
        shift = projection.normal();
        radius = geometry.isEuclidean() ? 0 : geometry.distance(foot, from);
    }

    /** Throws {@link NoStep} if there is none among the doubles. */
    public static Point of(Geometry geometry, Point from, Foot projection) {
        return projection.hasMoved() ? new Reflection(geometry, from, projection).find() : from;
    }

    private Point find() {
        if (radius == 0) {
            // Where the distance is too small to be seen, every geometry is Euclidean.
            reached = geometry.ofGradient(Vectors.plus(foot.y(), 1, shift));
        } else {
            double t = Root.of(this::sample, 1, Double.POSITIVE_INFINITY, 8 * Vectors.EPS);
            reached = t > 0 && Double.isFinite(t) && balanced ? reached : null;
        }
        Point found = reached;
        if (found == null) {
            throw NoStep.undecided(
                    "the reflection is beyond the range of a double, or nearer to the boundary than one can tell");
        }
        return found;
    }

    private Root.Sample sample(double t) {
        Point at = geometry.ofGradient(Vectors.plus(foot.y(), t, shift));
        reached = at;
        if (at == null) {
            return Root.Sample.BEYOND;
        }
        double[] away = Vectors.minus(at.x(), foot.x());
        double miss = geometry.distance(foot, at) - radius;
        double noise = 2 * Vectors.EPS * (radius + Vectors.absDot(away, at.y()))
                + Vectors.absDot(shift, geometry.rounding(foot))
                + Double.MIN_VALUE;
        // A search that ends at the edge of dom f* has not found the distance that it sought.
        balanced = Math.abs(miss) <= 1e-6 * radius + 64 * noise;
        return new Root.Sample(miss, Vectors.dot(shift, away), noise);
    }
}
