package org.bregman.solver.internal;

import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** The common distance of a center from the points, and a bound on its error. */
record Radius(double value, double error) {
    /**
     * The radius that belongs to a solution z of the equations: of E←, where z is the center, or of E→, where it is the
     * center's gradient. The image is z under the gradient map of its own space, if that is at hand.
     */
    static Radius of(Geometry geometry, boolean backward, Estimate z, double @Nullable [] image) {
        Side side = geometry.side(backward);
        int i = side.tree.root();
        LegendreFunction f = geometry.f;
        LegendreFunction own = backward ? f : geometry.conjugate.get();
        double[] q = geometry.set.points[i];
        double[] mapped = image != null ? image : gradientNear(own, z);
        double value;
        if (backward) {
            value = f.distance(z.point(), q);
        } else if (geometry.set.isInterior(i)
                && (image == null
                        || !f.domain().isInterior(image)
                        || f instanceof SeparableFunction && isSaturated(f, image))) {
            value = own.distance(z.point(), geometry.set.gradients()[i]);
        } else if (f.domain().isInterior(mapped)) {
            value = f.distance(q, mapped);
        } else {
            value = Math.max(0, f.value(q) + own.value(z.point()) - Vectors.dot(q, z.point()));
        }
        if (!Vectors.isFinite(mapped) && !backward) {
            return new Radius(Double.POSITIVE_INFINITY, 0);
        }
        double error = Vectors.absDot(Vectors.minus(mapped, side.points[i]), z.error())
                + 2
                        * Vectors.absDot(
                                Vectors.minus(
                                        z.point(), geometry.equations(backward).partner(i)),
                                Vectors.plus(side.pointNoise(i), 4 * Vectors.EPS, abs(mapped)))
                + 16 * Vectors.EPS * value;
        return new Radius(value, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    private static double[] abs(double[] x) {
        double[] result = new double[x.length];
        Vectors.addAbs(result, 1, x);
        return result;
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
