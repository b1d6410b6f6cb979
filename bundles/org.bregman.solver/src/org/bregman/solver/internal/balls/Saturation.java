package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.convex.Estimate;

/**
 * The coordinates in which φ′ has all but reached its limit at every point, as that of √(1 + t²) has at 10,000. There the
 * gradients agree in most digits, so they are measured from the first point's.
 *
 * @param from the first point's coordinate where that is so, and NaN elsewhere; empty if it is so nowhere
 */
record Saturation(double[] from) {
    static final Saturation NONE = new Saturation(new double[0]);

    /** A slope that changes by less than this share of itself, when t doubles, is saturated. */
    private static final double FLAT = 1e-4;

    static Saturation of(LegendreFunction f, double[][] points) {
        if (!(f instanceof SeparableFunction scalar)
                || !f.traits().contains(Trait.CAREFUL)
                || f.traits().contains(Trait.LOGARITHMIC)) {
            return NONE;
        }
        double[] from = points[0].clone();
        for (int j = 0; j < from.length; j++) {
            int column = j;
            double slope = scalar.interval().isInterior(from[j]) ? scalar.derivative(from[j]) : 0;
            boolean flat = slope != 0
                    && scalar.curvature(from[j]) * Math.max(1, Math.abs(from[j])) < FLAT * Math.abs(slope)
                    && Arrays.stream(points)
                            .allMatch(q -> scalar.interval().isInterior(q[column])
                                    && Math.abs(scalar.derivative(q[column]) - slope) < 0.1 * Math.abs(slope));
            from[j] = flat ? from[j] : Double.NaN;
        }
        return Arrays.stream(from).allMatch(Double::isNaN) ? NONE : new Saturation(from);
    }

    boolean holds(int j) {
        return from.length > 0 && !Double.isNaN(from[j]);
    }

    double[] gradient(LegendreFunction f, double[] x) {
        double[] gradient = f.gradient(x);
        for (int j = 0; j < from.length; j++) {
            gradient[j] = holds(j) ? ((SeparableFunction) f).derivativeDifference(x[j], from[j]) : gradient[j];
        }
        return gradient;
    }

    double[] inverse(LegendreFunction f, double[] gradient) {
        if (this == NONE) {
            return f.conjugate().gradient(gradient);
        }
        return IntStream.range(0, from.length)
                .mapToDouble(j -> inverse((SeparableFunction) f, j, gradient[j]))
                .toArray();
    }

    private double inverse(SeparableFunction f, int j, double slope) {
        return holds(j)
                ? Roots.inverse(
                        new Roots.Increasing(
                                t -> f.derivativeDifference(t, from[j]),
                                f::curvature,
                                f.interval().lower(),
                                f.interval().upper()),
                        slope,
                        from[j])
                : f.conjugate().derivative(slope);
    }

    Estimate inverse(LegendreFunction f, Estimate gradient) {
        if (this == NONE) {
            return gradient.through(f.conjugate());
        }
        double[] x = inverse(f, gradient.point());
        double[] above = inverse(f, Vectors.plus(gradient.point(), 1, gradient.error()));
        double[] below = inverse(f, Vectors.plus(gradient.point(), -1, gradient.error()));
        return Estimate.doubled(x, Vectors.times(0.5, Vectors.minus(above, below)));
    }
}
