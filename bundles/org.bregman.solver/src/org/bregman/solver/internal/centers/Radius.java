package org.bregman.solver.internal.centers;

import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.InputPoints;
import org.bregman.solver.internal.equations.Space;
import org.jspecify.annotations.Nullable;

/** The common distance of a center from the points, and a bound on its error. */
record Radius(double value, double error) {
    /** What the radius is found from: the distance of f, that of f* between the gradients, or the values of f and f*. */
    private enum Route {
        DISTANCE,
        CONJUGATE,
        VALUES
    }

    /**
     * The radius that belongs to a solution z of the equations, measured from point i. For E←, z is the center; for E→,
     * its gradient. The image is z under the gradient map of its own space, if that is at hand.
     */
    static Radius of(PointGeometry geometry, int i, Space equations, Estimate z, double @Nullable [] image) {
        boolean backward = equations == Space.DUAL;
        LegendreFunction f = geometry.f;
        LegendreFunction own = backward ? f : geometry.conjugate.get();
        double[] q = geometry.set.points[i];
        double[] gradient = geometry.set.gradientAt(i);
        double[] mapped = image != null ? image : gradientNear(own, z);
        Route route = backward
                ? Route.DISTANCE
                : forwardRoute(
                        geometry.set, i, mapped, image != null || own.domain().isInterior(z.point()));
        double value = switch (route) {
            case DISTANCE -> backward ? f.distance(z.point(), q) : f.distance(q, mapped);
            case CONJUGATE -> own.distance(z.point(), gradient);
            case VALUES -> Math.max(0, f.value(q) + own.value(z.point()) - Vectors.dot(q, z.point()));
        };
        if (!Vectors.isFinite(mapped) && !backward) {
            return new Radius(Double.POSITIVE_INFINITY, 0);
        }
        double[] point = backward ? gradient : q;
        double[] partner = backward ? q : gradient;
        InputPoints input = geometry.set.input;
        int place = geometry.set.places[i];
        double[] center = backward ? z.point() : mapped;
        if (input.isStable() && f.domain().isInterior(center)) {
            return new Radius(
                    value,
                    64 * Vectors.EPS * value
                            + z.along(Vectors.minus(mapped, point))
                            + 2
                                    * input.distanceNoise(
                                            place, center, backward ? Direction.BACKWARD : Direction.FORWARD));
        }
        double[] noise = backward ? geometry.set.gradientNoiseAt(i) : input.noise(place);
        if (input.isOnSimplex() && f.domain().isInterior(center) && geometry.set.isInterior(i)) {
            return onSimplex(input, q, center, z.error(), noise, value, backward);
        }
        double error = 16 * Vectors.EPS * value;
        boolean accurate = (route == Route.DISTANCE ? f : own).traits().contains(Trait.CAREFUL);
        for (int j = 0; j < q.length; j++) {
            double most = 4 * Vectors.EPS * Math.abs(mapped[j]);
            double moved = noise[j] + (accurate ? evaluationNoise(route, own, most, point[j], gradient[j]) : most);
            error += (mapped[j] == point[j] ? 0 : Math.abs(mapped[j] - point[j]) * z.error()[j])
                    + 2 * Math.abs(z.point()[j] - partner[j]) * moved;
            if (z.error()[j] > 1e-3 * Math.abs(z.point()[j] - partner[j]) && own instanceof SeparableFunction scalar) {
                // Where the center shares a coordinate with the point, its error there counts in the second order.
                double second = z.error()[j] * Estimate.spread(scalar, z.point()[j], z.error()[j]);
                error += Double.isFinite(second) ? second : 0;
            }
        }
        boolean derived = !backward && !own.traits().contains(Trait.CAREFUL);
        for (int j = 0; j < q.length && derived && f instanceof SeparableFunction scalar; j++) {
            error += ofSaturation(scalar, mapped[j], z.point()[j], q[j]);
        }
        if (!geometry.set.careful && !backward && f.domain().isInterior(mapped)) {
            error += 4 * Vectors.absDot(Vectors.minus(q, mapped), f.gradientNoise(mapped));
        }
        if (!backward && route == Route.DISTANCE) {
            // Beside an end of the domain, the gradient at the rounded center can be far from z.
            error += 2 * Vectors.absDot(Vectors.minus(q, mapped), Vectors.minus(f.gradient(mapped), z.point()));
        }
        if (route == Route.CONJUGATE) {
            // Where the slope levels off, the rounded gradient belongs to a point that can be far from q.
            error += 2 * Vectors.absDot(Vectors.minus(z.point(), gradient), Vectors.minus(own.gradient(gradient), q));
        }
        return new Radius(value, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    /** The center is not attained if its gradient lies on the boundary of the conjugate's domain. */
    private static Route forwardRoute(DistinctPoints set, int i, double[] center, boolean attained) {
        boolean inside = set.f.domain().isInterior(center);
        if (set.input.isOnSimplex() && inside) {
            return Route.DISTANCE;
        }
        if (set.isInterior(i)
                && (!attained || !inside || set.f instanceof SeparableFunction && isSaturated(set.f, center))) {
            return Route.CONJUGATE;
        }
        return inside ? Route.DISTANCE : Route.VALUES;
    }

    /**
     * What a distance that is right to a few ulps adds to the noise of one coordinate of the point. It loses nothing to a
     * center that is far larger than the point, so this can be far less than the most that any evaluation adds.
     */
    private static double evaluationNoise(
            Route route, LegendreFunction own, double most, double point, double gradient) {
        double felt = switch (route) {
            case DISTANCE -> 4 * Vectors.EPS * Math.abs(point);
            case CONJUGATE ->
                own instanceof SeparableFunction scalar
                        ? Estimate.spread(scalar, gradient, 8 * Vectors.rounding(gradient))
                        : most;
            case VALUES -> most;
        };
        return felt < most ? felt : most;
    }

    /** D(point i, y), with the error that those of y and of the point give it. */
    static Radius ofForward(DistinctPoints set, int i, Estimate y) {
        double[] q = set.points[i];
        if (!set.isInterior(i) || !set.f.domain().isInterior(y.point())) {
            return new Radius(0, Double.POSITIVE_INFINITY);
        }
        double value = set.f.distance(q, y.point());
        double[] reach = y.error().clone();
        Vectors.addAbs(reach, 1, Vectors.minus(q, y.point()));
        return new Radius(
                value,
                16 * Vectors.EPS * value
                        + Vectors.absDot(reach, Estimate.spread(set.f, y.point(), y.error()))
                        + 2 * Vectors.absDot(set.input.noise(set.places[i]), set.f.gradientDifference(q, y.point())));
    }

    /** The rounding of a probability near 1 can be far more than the whole distance, and must not count. */
    private static Radius onSimplex(
            InputPoints input,
            double[] q,
            double[] center,
            double[] error,
            double[] noise,
            double value,
            boolean backward) {
        double[] apart = input.difference(center, q);
        double[] ratios = Probabilities.logRatios(center, q);
        double[] moved = backward ? input.sharpened(center, error) : error;
        double[] own = Probabilities.logarithmNoise(center);
        return new Radius(
                value,
                16 * Vectors.EPS * value
                        + Vectors.absDot(backward ? ratios : apart, moved)
                        + 2 * Vectors.absDot(backward ? apart : ratios, noise)
                        + 2 * Vectors.absDot(apart, own));
    }

    /** What the distance from q loses if the conjugate at s is found from a y that has few digits left beside an end. */
    private static double ofSaturation(SeparableFunction f, double y, double s, double q) {
        if (!(f.interval().clearance(y) < 1e-3 * Math.abs(y))) {
            return 0;
        }
        double inner = y + Math.copySign(2 * Math.ulp(y), f.interval().interiorPoint() - y);
        return f.distance(y, inner)
                + Math.abs((s - f.derivative(inner)) * (y - inner))
                + 8 * Vectors.EPS * Math.abs(s * (y - q));
    }

    /** Whether a coordinate is so near an end that it has lost digits which its gradient still has. */
    private static boolean isSaturated(LegendreFunction f, double[] y) {
        Interval interval = f.domain().interval();
        for (double t : y) {
            if (interval.clearance(t) < 1e-3 * Math.abs(t) + Double.MIN_NORMAL) {
                return true;
            }
        }
        return false;
    }

    /** The gradient at z; for a z on the boundary, an error bar's width inside. */
    private static double[] gradientNear(LegendreFunction f, Estimate z) {
        double[] x = z.point();
        if (!f.domain().isInterior(x)) {
            double[] inward = Vectors.minus(f.domain().interiorPoint(x.length), x);
            x = Vectors.plus(
                    x, Math.min(0.5, 4 * Vectors.EPS + Vectors.norm(z.error()) / Vectors.norm(inward)), inward);
        }
        return f.gradient(x);
    }
}
