package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;

/**
 * The coordinates in which φ′ has all but reached its limit at every point, as that of √(1 + t²) has at 10,000. There the
 * gradients agree in most digits, so they are measured from the first point's.
 *
 * @param from the first point's coordinate where that is so, and NaN elsewhere; empty if it is so nowhere
 */
record Saturation(double[] from) {
    static final Saturation NONE = new Saturation(new double[0]);

    /** Measured: a slope is saturated if doubling t changes it by less than the first share, and the points' differ by less than the second. */
    private static final double FLAT = 1e-4;

    private static final double ALIKE = 0.1;

    static Saturation of(SeparableFunction f, double[][] points) {
        double[] from = Vectors.of(points[0].length, j -> isFlat(f, points, j) ? points[0][j] : Double.NaN);
        return Arrays.stream(from).allMatch(Double::isNaN) ? NONE : new Saturation(from);
    }

    private static boolean isFlat(SeparableFunction f, double[][] points, int j) {
        double t = points[0][j];
        double slope = f.interval().isInterior(t) ? f.derivative(t) : 0;
        DoublePredicate agrees =
                s -> f.interval().isInterior(s) && Math.abs(f.derivative(s) - slope) < ALIKE * Math.abs(slope);
        boolean levelsOff = slope != 0 && f.curvature(t) * Math.max(1, Math.abs(t)) < FLAT * Math.abs(slope);
        return levelsOff && Arrays.stream(points).allMatch(q -> agrees.test(q[j]));
    }

    boolean holds(int j) {
        return from.length > 0 && !Double.isNaN(from[j]);
    }

    double[] gradient(SeparableFunction f, double[] x) {
        double[] gradient = f.gradient(x);
        for (int j = 0; j < from.length; j++) {
            if (holds(j)) {
                gradient[j] = f.derivativeDifference(x[j], from[j]);
            }
        }
        return gradient;
    }

    double[] inverse(SeparableFunction f, double[] gradient) {
        return Vectors.of(
                from.length,
                j -> holds(j) ? inverse(f, j, gradient[j]) : f.conjugate().derivative(gradient[j]));
    }

    private double inverse(SeparableFunction f, int j, double slope) {
        DoubleUnaryOperator rise = t -> f.derivativeDifference(t, from[j]);
        Interval interval = f.interval();
        return Roots.inverse(
                new Roots.Increasing(rise, f::curvature, interval.lower(), interval.upper()), slope, from[j]);
    }
}
