package org.bregman.iterations.internal.geometry;

import java.util.function.DoubleFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** R x = ∇f*(∇f(p) + t (∇f(p) − ∇f(x))) for p = P x, where t > 0 makes D(p, R x) = D(p, x). */
public final class Reflection {
    private final BregmanGeometry geometry;
    private final PrimalDual foot;
    private final double[] shift;
    private final double radius;
    private @Nullable PrimalDual reached;
    private boolean balanced;

    private Reflection(BregmanGeometry geometry, PrimalDual from, ProjectionFoot projection) {
        this.geometry = geometry;
        foot = projection.point();
        shift = projection.normal();
        radius = geometry.isEuclidean() ? 0 : geometry.distance(foot, from);
    }

    /** Throws {@link StepFailure} if there is none among the doubles. */
    public static PrimalDual of(BregmanGeometry geometry, PrimalDual from, ProjectionFoot projection) {
        return projection.hasMoved() ? new Reflection(geometry, from, projection).find() : from;
    }

    private PrimalDual find() {
        if (radius == 0) {
            // Where the distance is too small to be seen, every geometry is Euclidean.
            reached = geometry.ofGradient(Vectors.plus(foot.y(), 1, shift));
        } else {
            DoubleFunction<Roots.Sample> along = length -> sample(Vectors.plus(foot.y(), length, shift), 1);
            double t = Roots.positive(along, 1, Double.POSITIVE_INFINITY, 8 * Vectors.EPS);
            if (geometry instanceof SeparableGeometry separable) {
                t = nearEdge(separable, t);
            }
            if (!(t > 0 && Double.isFinite(t) && balanced)) {
                reached = null;
            }
        }
        PrimalDual found = reached;
        if (found == null) {
            throw StepFailure.undecided(
                    "the reflection is beyond the range of a double, or nearer to the boundary than one can tell");
        }
        return found;
    }

    /**
     * Just before the edge of dom f*, t has too few digits to tell places apart. There the search is repeated for the reciprocal of the t
     * that is left, with the gradient measured from the edge.
     */
    private double nearEdge(SeparableGeometry separable, double t) {
        Interval range = separable.scalar().conjugate().interval();
        double[] ends = Vectors.map(shift, u -> u > 0 ? range.upper() : u < 0 ? range.lower() : Double.NaN);
        double[] times = Vectors.of(
                ends.length, j -> shift[j] == 0 ? Double.POSITIVE_INFINITY : (ends[j] - foot.y()[j]) / shift[j]);
        double first = Vectors.min(times);
        if (!(t > 0.999 * first) || Double.isInfinite(first)) {
            return t;
        }
        DoubleFunction<Roots.Sample> fromEdge = inverse -> {
            double[] y = Vectors.of(
                    ends.length,
                    j -> Double.isFinite(times[j])
                            ? ends[j] - shift[j] * (times[j] - first + 1 / inverse)
                            : foot.y()[j] + (first - 1 / inverse) * shift[j]);
            return sample(y, 1 / inverse / inverse);
        };
        return Roots.positive(fromEdge, 1000 / first, Double.POSITIVE_INFINITY, 8 * Vectors.EPS);
    }

    /** The speed is that of t in the variable of the search. */
    private Roots.Sample sample(double[] y, double speed) {
        PrimalDual at = geometry.ofGradient(y);
        reached = at;
        if (at == null) {
            return Roots.Sample.BEYOND;
        }
        double[] away = Vectors.minus(at.x(), foot.x());
        double miss = geometry.distance(foot, at) - radius;
        double noise = 2 * Vectors.EPS * (radius + Vectors.absDot(away, at.y()))
                + Vectors.absDot(shift, geometry.rounding(foot))
                + Double.MIN_VALUE;
        // A search that ends at the edge of dom f* has not found the distance that it sought.
        balanced = Math.abs(miss) <= 1e-6 * radius + 64 * noise;
        return new Roots.Sample(miss, Vectors.dot(shift, away) * speed, noise);
    }
}
