package org.bregman.solver.internal.noise;

import java.util.function.IntFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/** The common distance of a center from the points, and a bound on its error. */
public record Radius(double value, double error) {
    /** Measured: so many points are tried for one that shows the radius sharply. */
    private static final int MOST_TRIES = 16;

    /**
     * The radius of a solution z of the equations of E← or of E→. Any point gives it, but one of another size than the center can
     * lose all its digits. A fit's distances differ, so its radius is always that from the first point.
     *
     * @param image z under the gradient map of its own space, if that is at hand
     */
    public static Radius of(DistinctPoints set, int first, boolean backward, Estimate z, double @Nullable [] image) {
        IntFunction<Radius> fromPoint = i -> of(new RadiusTerms(set, i, backward, z, image));
        return fromPoint.apply(first).orSharper(set, fromPoint);
    }

    private static Radius of(RadiusTerms terms) {
        if (!Vectors.isFinite(terms.center)) {
            return new Radius(Double.POSITIVE_INFINITY, 0);
        }
        double error = terms.set.model.radiusError(terms);
        return new Radius(terms.value, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    /** A forward center that was searched for may be known far better than its gradient is. */
    public Radius orFromCenter(DistinctPoints set, Estimate y) {
        if (!set.f.domain().isInterior(y.point())) {
            return this;
        }
        return orSharper(set, i -> {
            double distance = set.f.distance(set.points[i], y.point());
            return new Radius(distance, set.model.distanceError(set.input.estimate(set.places[i]), y, distance));
        });
    }

    private Radius orSharper(DistinctPoints set, IntFunction<Radius> fromPoint) {
        Radius best = this;
        int tries = set.isFit() ? 0 : Math.min(set.points.length, MOST_TRIES);
        for (int i = 0; i < tries && best.error > Shares.COARSE * best.value; i++) {
            Radius other = fromPoint.apply(i);
            if (other.error < best.error && Double.isFinite(other.value)) {
                best = other;
            }
        }
        return best;
    }
}
