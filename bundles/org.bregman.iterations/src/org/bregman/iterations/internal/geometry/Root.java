package org.bregman.iterations.internal.geometry;

import java.util.function.DoubleFunction;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;

/** The root t > 0 of an increasing function that is negative at 0: Newton's method in a bracket that may span every exponent. */
public final class Root {
    private static final double FAR = 1e305;

    /**
     * The function at one place.
     *
     * @param miss its value; NaN where it has none, which is taken to be beyond the root
     * @param noise a value this small counts as 0
     */
    public record Sample(double miss, double slope, double noise) {
        public static final Sample BEYOND = new Sample(Double.NaN, Double.NaN, 0);
    }

    private Root() {}

    /**
     * The root, to a relative tolerance; the limit, which may be infinite, if the function is negative up to there. Unless the result
     * is 0 or infinite, the last call of the function was for it.
     */
    public static double of(DoubleFunction<Sample> function, double guess, double limit, double tolerance) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double last = Math.min(limit, FAR);
        double t = Math.min(last, guess > 0 ? guess : 1);
        double stride = 2;
        double earlier = Double.POSITIVE_INFINITY;
        while (true) {
            Checkpoint.pass();
            Sample at = function.apply(t);
            double step = -at.miss() / at.slope();
            if (Math.abs(at.miss()) <= at.noise() && Double.isFinite(at.noise())
                    || Math.abs(step) <= tolerance * t && Double.isFinite(at.slope())) {
                return t;
            }
            if (at.miss() < 0) {
                if (t == last) {
                    return limit;
                }
                low = t;
            } else {
                high = t;
            }
            double next = t + step;
            if (!(next > low && next < high && Math.abs(step) < earlier / 2)) {
                next = Double.isInfinite(high) ? t * stride : low == 0 ? t / stride : Vectors.between(low, high);
                stride = Math.min(1e100, stride * stride);
            }
            earlier = Math.abs(step) < earlier ? Math.abs(step) : earlier;
            t = Math.min(next, last);
            if (t == low || t == high) {
                if (low > 0) {
                    function.apply(low);
                }
                return low;
            }
        }
    }
}
