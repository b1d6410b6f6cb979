package org.bregman.solver.internal.noise;

import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/** The radius of a solution z of the equations as one point shows it, and the terms of its error. A model chooses among them. */
final class RadiusTerms {
    /** What the radius is found from: the distance of f, that of f* between the gradients, or the values of f and f*. */
    private enum Route {
        DISTANCE,
        CONJUGATE,
        VALUES
    }

    final DistinctPoints set;
    final int place;
    final boolean backward;

    /** For E←, z is the center; for E→, its gradient. The image is z under the gradient map of its own space. */
    final Estimate z;

    final double[] image;
    final double[] center;

    /** The input point; the same in the space of the image; and the same in the space of z. */
    final double[] q;

    final double[] point;
    private final double[] partner;

    final double value;
    private final int index;
    private final ErrorModel own;
    private final Route route;

    RadiusTerms(DistinctPoints set, int i, boolean backward, Estimate z, double @Nullable [] knownImage) {
        this.set = set;
        this.backward = backward;
        this.z = z;
        index = i;
        place = set.places[i];
        own = backward ? set.model : set.model.conjugate();
        q = set.points[i];
        point = backward ? set.gradientAt(i) : q;
        partner = backward ? q : set.gradientAt(i);
        image = knownImage != null ? knownImage : imageNear();
        center = backward ? z.point() : image;
        route = backward
                ? Route.DISTANCE
                : forwardRoute(knownImage != null || own.f.domain().isInterior(z.point()));
        value = switch (route) {
            case DISTANCE -> backward ? set.f.distance(center, q) : set.f.distance(q, center);
            case CONJUGATE -> own.f.distance(z.point(), partner);
            case VALUES -> Math.max(0, set.f.value(q) + own.f.value(z.point()) - Vectors.dot(q, z.point()));
        };
    }

    /** For a z on the boundary, the image of a point an error bar's width inside. */
    private double[] imageNear() {
        double[] x = z.point();
        if (own.f.domain().isInterior(x)) {
            return own.f.gradient(x);
        }
        double[] inward = Vectors.minus(own.f.domain().interiorPoint(x.length), x);
        double share = Math.min(0.5, Roundings.FORMULA + Vectors.norm(z.error()) / Vectors.norm(inward));
        return own.f.gradient(Vectors.plus(x, share, inward));
    }

    /** The center is not attained if its gradient lies on the boundary of the conjugate's domain. */
    private Route forwardRoute(boolean attained) {
        boolean inside = set.f.domain().isInterior(center);
        if (inside && set.model instanceof SimplexModel) {
            return Route.DISTANCE;
        }
        boolean saturated = set.f instanceof SeparableFunction && isSaturated();
        if (set.isInterior(index) && (!attained || !inside || saturated)) {
            return Route.CONJUGATE;
        }
        return inside ? Route.DISTANCE : Route.VALUES;
    }

    /** Whether a coordinate is so near an end that it has lost digits which its gradient still has. */
    private boolean isSaturated() {
        Interval interval = set.f.domain().interval();
        for (double t : center) {
            if (interval.clearance(t) < Shares.COARSE * Math.abs(t) + Double.MIN_NORMAL) {
                return true;
            }
        }
        return false;
    }

    double[] pointNoise() {
        return backward ? set.gradientNoiseAt(index) : set.input.noise(place);
    }

    double ofEvaluation() {
        return Roundings.DISTANCE * value;
    }

    /** The slope of the distance in z is image − point, and that in the point is partner − z. */
    double ofCoordinates() {
        double[] noise = pointNoise();
        ErrorModel evaluating = route == Route.DISTANCE ? set.model : own;
        double sum = 0;
        for (int j = 0; j < q.length; j++) {
            double away = Math.abs(z.point()[j] - partner[j]);
            double most = Roundings.FORMULA * Math.abs(image[j]);
            sum += image[j] == point[j] ? 0 : Math.abs(image[j] - point[j]) * z.error()[j];
            sum += 2 * away * (noise[j] + evaluating.backwardError(lastBitsOfPoint(j, most), most));
            if (z.error()[j] > Shares.COARSE * away && own.f instanceof SeparableFunction scalar) {
                // Where the center shares a coordinate with the point, its error there counts in the second order.
                double second = z.error()[j] * Estimate.spread(scalar, z.point()[j], z.error()[j]);
                sum += Double.isFinite(second) ? second : 0;
            }
        }
        return sum;
    }

    /** An accurate distance loses nothing to a center that is far larger than the point, so this can be far below the most. */
    private double lastBitsOfPoint(int j, double most) {
        if (route == Route.CONJUGATE && own.f instanceof SeparableFunction scalar) {
            return Estimate.spread(scalar, partner[j], Roundings.ROUTINE * Math.abs(partner[j]) + Double.MIN_VALUE);
        }
        return route == Route.DISTANCE ? Roundings.FORMULA * Math.abs(point[j]) : most;
    }

    /** A forward route evaluates at a rounded image, which need not map back to where it came from. */
    double ofRoute() {
        if (backward) {
            return 0;
        }
        double mismatch = switch (route) {
            case DISTANCE -> Vectors.absDot(Vectors.minus(q, image), Vectors.minus(set.f.gradient(image), z.point()));
            case CONJUGATE ->
                Vectors.absDot(Vectors.minus(z.point(), partner), Vectors.minus(own.f.gradient(partner), q));
            case VALUES -> 0;
        };
        return 2 * mismatch + own.saturationNoise(this);
    }

    /** What is lost if the conjugate at z is found from a center that has few digits left beside an end. */
    double ofSaturation() {
        if (!(set.f instanceof SeparableFunction f)) {
            return 0;
        }
        double sum = 0;
        for (int j = 0; j < q.length; j++) {
            double y = image[j];
            double s = z.point()[j];
            if (f.interval().clearance(y) < Shares.COARSE * Math.abs(y)) {
                double inner = y + Math.copySign(2 * Math.ulp(y), f.interval().interiorPoint() - y);
                sum += f.distance(y, inner) + Math.abs((s - f.derivative(inner)) * (y - inner));
                sum += Roundings.ROUTINE * Math.abs(s * (y - q[j]));
            }
        }
        return sum;
    }
}
