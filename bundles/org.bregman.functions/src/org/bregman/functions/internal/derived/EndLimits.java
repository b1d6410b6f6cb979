package org.bregman.functions.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;

/**
 * Limits at the ends of an interval, for a function that is known only by its values at doubles. A limit is given only
 * if the samples settle, or follow one geometric law to the end of the doubles.
 */
public final class EndLimits {
    private EndLimits() {}

    /** The place so many halvings from a finite end, or so many doublings on the way to an infinite one. */
    private static double place(Interval interval, boolean upper, int depth) {
        double end = upper ? interval.upper() : interval.lower();
        double inside = interval.interiorPoint();
        if (Double.isInfinite(end)) {
            return Math.copySign(Math.scalb(Math.max(1, 2 * Math.abs(inside)), depth), end);
        }
        return end
                + Math.copySign(
                        Math.scalb(1.0, Math.getExponent(Math.max(Math.abs(inside - end), Math.abs(end))) - depth),
                        inside - end);
    }

    /** The limit of h, which must be monotone near the end. */
    public static Limit at(DoubleUnaryOperator h, Interval interval, boolean upper) {
        double end = upper ? interval.upper() : interval.lower();
        // Near an end other than 0 the doubles run out after 52 halvings, and the end's own rounding shows before that.
        for (int step : end == 0 || Double.isInfinite(end) ? new int[] {60, 30, 10, 4, 2, 1} : new int[] {2}) {
            double[] samples = Vectors.of(4, k -> h.applyAsDouble(place(interval, upper, step * (12 + k))));
            if (Vectors.isFinite(samples)) {
                return extrapolate(samples);
            }
        }
        double last = lastFinite(h, interval, upper);
        return Math.abs(last) > 1e100 ? Limit.infinite(last) : Limit.UNKNOWN;
    }

    /** From four samples whose distances from the end fall geometrically, by Aitken's rule on each three. */
    public static Limit extrapolate(double[] samples) {
        double last = samples[3] - samples[2];
        double size = Vectors.maxAbs(samples);
        if (Math.abs(last) <= 8 * Math.ulp(samples[3]) || size < 1e-100) {
            return Limit.of(size < 1e-100 ? 0 : samples[3]);
        }
        double ratio = last / (samples[2] - samples[1]);
        double before = (samples[2] - samples[1]) / (samples[1] - samples[0]);
        if (ratio >= 1 - 1e-6 && before >= 1 - 1e-6) {
            return Limit.infinite(last);
        }
        if (!(Math.abs(ratio - before) <= 1e-6 * (1 - ratio))) {
            return Math.abs(ratio) < 0.5 && Math.abs(before) < 0.5 ? Limit.FINITE : Limit.UNKNOWN;
        }
        double limit = samples[3] + last * ratio / (1 - ratio);
        double error = 4 * Math.abs(limit - (samples[2] + (samples[2] - samples[1]) * before / (1 - before)))
                + 64 * Vectors.EPS * Math.abs(samples[3]) / (1 - ratio) / (1 - ratio);
        return Math.abs(limit) <= error
                ? Limit.of(0)
                : error <= 1e-13 * Math.abs(limit) ? Limit.of(limit) : Limit.FINITE;
    }

    /** The last finite value of h on the way to an end. */
    private static double lastFinite(DoubleUnaryOperator h, Interval interval, boolean upper) {
        double end = upper ? interval.upper() : interval.lower();
        Roots.Bracket last = Roots.edge(t -> Double.isFinite(h.applyAsDouble(t)), interval.interiorPoint(), end);
        return h.applyAsDouble(last.inside());
    }

    /** The most extreme slope that f has at any double. */
    static double lastSlope(SeparableFunction f, boolean upper) {
        return lastFinite(f::derivative, f.interval(), upper);
    }

    static ScalarConjugate.RangeEnd ofRange(SeparableFunction f, boolean upper) {
        Interval interval = f.interval();
        if (Double.isFinite(upper ? interval.upper() : interval.lower())) {
            return new ScalarConjugate.RangeEnd(
                    upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY, Double.NaN);
        }
        double slope = at(f::derivative, interval, upper).value();
        // An overflow inside can leave a slope that is finite and false, as t/sqrt(1 + t·t) is 0 far out.
        double modest = f.derivative(place(interval, upper, 24));
        if (upper ? slope < modest : slope > modest) {
            double[] nearer = Vectors.of(4, k -> f.derivative(place(interval, upper, 8 * (12 + k))));
            double again = extrapolate(nearer).value();
            slope = (upper ? again < modest : again > modest) ? Double.NaN : again;
        }
        if (slope == 0 || !Double.isFinite(slope)) {
            return new ScalarConjugate.RangeEnd(
                    slope, slope == 0 ? -at(f::value, interval, upper).value() : Double.NaN);
        }
        // Further out, s·t − φ(t) is all cancellation.
        double limit = slope;
        double[] places = Vectors.of(4, k -> place(interval, upper, 4 * (k + 1)));
        double[] values = Vectors.map(places, t -> limit * t - f.value(t));
        boolean settled = Math.abs(values[3] - values[2]) < 1e-9;
        return new ScalarConjugate.RangeEnd(
                slope, settled ? values[3] : extrapolate(values).value());
    }
}
