package org.bregman.functions.numerics;

import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.LegendreFunction;

/** How noisy a stranger's arithmetic is, from how its values scatter over steps that are too short to bend them. */
public final class Jitter {
    private static final double[] STEPS = {0.21, 0.37, 0.59, 0.83};

    private Jitter() {}

    /**
     * The scatter of h about its chord, over the shortest step between the two lengths on which it moves at all. A
     * formula that cancels inside moves in jumps, and this is about their size.
     */
    public static double of(DoubleUnaryOperator h, double t, double shortest, double longest) {
        double start = h.applyAsDouble(t);
        double length = Math.max(shortest, Double.MIN_VALUE);
        while (length < longest && h.applyAsDouble(t + length) == start) {
            length *= 8;
        }
        length = 5 * Math.min(length, longest);
        double end = t + length;
        double slope = (h.applyAsDouble(end) - start) / (end - t);
        double scatter = 0;
        for (double part : STEPS) {
            double u = t + part * length;
            scatter = Math.max(scatter, Math.abs(h.applyAsDouble(u) - start - slope * (u - t)));
        }
        return Double.isNaN(scatter) ? 0 : scatter;
    }

    /** A bound on the error of f(x), from how f's values stray from the integral of its gradient on the way to an interior point. */
    public static double ofValue(LegendreFunction f, double[] x, double[] inside) {
        double[] way = Vectors.minus(inside, x);
        double[] start = f.domain().isInterior(x) ? x : Vectors.plus(x, 0.5, way);
        double value = f.value(start);
        double[] gradient = f.gradient(start);
        double scatter = 0;
        for (double part = 1.3e-7; part > 1e-13; part /= 23) {
            double[] near = Vectors.plus(start, part, way);
            double rise = Vectors.dot(Vectors.plus(gradient, 1, f.gradient(near)), Vectors.minus(near, start)) / 2;
            scatter = Math.max(scatter, Math.abs(f.value(near) - value - rise));
        }
        return 4 * scatter + 2 * Vectors.EPS * Math.abs(f.value(x));
    }
}
