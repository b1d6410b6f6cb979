package org.bregman.functions.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Vectors;

/** Limits of scalar functions at the ends of an interval, from samples that approach the end geometrically. */
public final class EndLimits {
    private EndLimits() {}

    /** The limit of h at an end: finite, ±∞, or NaN where h cannot be evaluated on the way. */
    public static double at(DoubleUnaryOperator h, Interval interval, boolean upper) {
        double end = upper ? interval.upper() : interval.lower();
        double inside = interval.interiorPoint();
        boolean wide = end == 0 || Double.isInfinite(end);
        // Near an end other than 0 the doubles run out after 52 halvings.
        for (int step : wide ? new int[] {30, 10, 4, 2, 1} : new int[] {4}) {
            double[] samples = new double[3];
            for (int k = 0; k < 3; k++) {
                int halvings = step * (wide ? 14 + k : 9 + k);
                double t = Double.isInfinite(end)
                        ? inside + Math.copySign(Math.scalb(Math.max(1, Math.abs(inside)), halvings), end)
                        : end
                                + Math.copySign(
                                        Math.scalb(
                                                1.0,
                                                Math.getExponent(Math.max(Math.abs(inside - end), Math.abs(end)))
                                                        - halvings),
                                        inside - end);
                samples[k] = h.applyAsDouble(t);
            }
            if (Vectors.isFinite(samples)) {
                return extrapolate(samples[0], samples[1], samples[2]);
            }
        }
        return Double.NaN;
    }

    /** Aitken's extrapolation of three samples; ±∞ if their differences do not shrink. */
    public static double extrapolate(double a, double b, double c) {
        double first = b - a;
        double second = c - b;
        if (Math.abs(second) <= 8 * Math.ulp(c)) {
            return c;
        }
        double ratio = second / first;
        if (!(Math.abs(ratio) < 0.9)) {
            return Math.copySign(Double.POSITIVE_INFINITY, second);
        }
        double limit = c + second * ratio / (1 - ratio);
        return Math.abs(limit) <= 0.01 * Math.abs(c) || Math.abs(limit) < 1e-100 ? 0 : limit;
    }
}
