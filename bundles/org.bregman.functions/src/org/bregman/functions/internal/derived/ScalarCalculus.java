package org.bregman.functions.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Vectors;

/** What is derived for a separable function from φ and φ′ alone. */
public final class ScalarCalculus {
    private ScalarCalculus() {}

    /** The length over which φ can be expected to change around t. */
    private static double reach(SeparableFunction f, double t) {
        return Math.min(Math.max(Math.abs(t), 1), f.interval().clearance(t));
    }

    /** Near 0 the step is shortened while that changes the result, as it does for a power. */
    public static double curvature(SeparableFunction f, double t) {
        double h = Math.max(1e-5 * reach(f, t), Math.ulp(t));
        double found = secant(f, t, h);
        while (t != 0 && h > 1e-4 * Math.abs(t) && found * h > 1e-6 * Math.abs(f.derivative(t))) {
            h /= 16;
            double finer = secant(f, t, h);
            if (!(finer > 0) || Math.abs(finer - found) < 1e-6 * found) {
                break;
            }
            found = finer;
        }
        return found;
    }

    private static double secant(SeparableFunction f, double t, double h) {
        double above = f.interval().isInterior(t + h) ? t + h : t;
        double below = f.interval().isInterior(t - h) ? t - h : t;
        return (f.derivative(above) - f.derivative(below)) / (above - below);
    }

    /** Bounds the error of φ′(t), with what the rounding of t adds to it. */
    public static double derivativeNoise(SeparableFunction f, double t, double metric) {
        double room = f.interval().clearance(t);
        double shortest = Math.max(1e-13 * Math.abs(t), 1e-17 * reach(f, t));
        double jitter = room > 1e6 * shortest
                ? Jitter.of(f::derivative, t, shortest, Math.max(shortest, 1e-7 * reach(f, t)))
                : 0;
        return 4 * (Vectors.rounding(f.derivative(t)) + ofRounding(f, t, metric) + jitter);
    }

    /** What the rounding of t does to φ′(t). The curvature may be unbounded, as that of |t|^1.5 is at 0. */
    public static double ofRounding(SeparableFunction f, double t, double metric) {
        return Double.isFinite(metric) || !f.interval().isInterior(t + Math.ulp(t))
                ? metric * Vectors.rounding(t) * metric
                : Math.abs(f.derivativeDifference(t + Math.ulp(t), t));
    }

    public static double distance(SeparableFunction f, double s, double t) {
        double slope = f.derivative(t);
        double direct = f.value(s) - f.value(t) - slope * (s - t);
        DoubleUnaryOperator integral =
                noise -> Quadrature.integrate(u -> f.derivative(u) - slope, t, s, noise / Math.abs(s - t));
        return VectorCalculus.better(
                f, new double[] {s}, new double[] {t}, direct, Math.abs(slope * (s - t)), integral);
    }
}
