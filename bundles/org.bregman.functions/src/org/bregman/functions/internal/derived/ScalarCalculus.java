package org.bregman.functions.internal.derived;

import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Vectors;

/** What is derived for a separable function from φ and φ′ alone. */
public final class ScalarCalculus {
    private ScalarCalculus() {}

    /** The length over which φ can be expected to change around t. */
    private static double reach(SeparableFunction f, double t) {
        return Math.min(Math.max(Math.abs(t), 1), f.interval().clearance(t));
    }

    public static double curvature(SeparableFunction f, double t) {
        double h = Math.max(1e-5 * reach(f, t), Math.ulp(t));
        double above = f.interval().isInterior(t + h) ? t + h : t;
        double below = f.interval().isInterior(t - h) ? t - h : t;
        return (f.derivative(above) - f.derivative(below)) / (above - below);
    }

    /** Bounds the error of φ′(t). Two probes find formulas that cancel inside, such as eᵗ − 1 near 0. */
    public static double derivativeNoise(SeparableFunction f, double t, double metric) {
        double slope = f.derivative(t);
        double noise = 4 * (Vectors.rounding(slope) + metric * Vectors.rounding(t) * metric);
        for (int k = -1; k <= 2; k += 3) {
            double near = t * (1 + k * 0.7e-12);
            if (f.interval().clearance(t) > 1e-4 * Math.abs(t)) {
                double expected = metric * (near - t) * metric;
                double miss = Math.abs(f.derivative(near) - slope - expected);
                noise = Math.max(
                        noise,
                        miss > 0.25 * Math.abs(expected) + noise
                                ? 4 * Vectors.EPS * (1 + metric * reach(f, t) * metric)
                                : 2 * miss);
            }
        }
        return noise;
    }

    public static double distance(SeparableFunction f, double s, double t) {
        double slope = f.derivative(t);
        double at = f.value(t);
        double direct = f.value(s) - at - slope * (s - t);
        // The 1 stands for constants that may cancel inside φ, as in ln(1 − t) for small t.
        if (!(direct < (1 + Math.abs(at) + Math.abs(slope * (s - t))) / 4)
                || !f.interval().isInterior(s)) {
            return Math.max(0, direct);
        }
        return Math.max(
                0, Quadrature.integrate(u -> f.derivative(u) - slope, t, s, derivativeNoise(f, t, f.metric(t))));
    }
}
