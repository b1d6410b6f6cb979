package org.bregman.functions.numerics;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.work.Budget;

/** Roots of increasing functions, by Newton's method in a bracket that may span every exponent. */
public final class Roots {
    /** A limit: no root is sought beyond this, where a sum of a few such numbers still is a double. */
    private static final double FAR = 1e305;

    /** Derived: a bracket closes in 64 halvings, and a Newton step is taken only if it is half of the one before, which 2,100 can be. */
    private static final int MOST_SAMPLES = 2500;

    /** Two places on either side of where something stops being true. */
    public record Bracket(double inside, double outside) {}

    /**
     * The function at one place.
     *
     * @param miss its value; NaN where it has none, which is taken to be beyond the root
     * @param noise a value this small counts as 0
     */
    public record Sample(double miss, double slope, double noise) {
        public static final Sample BEYOND = new Sample(Double.NaN, Double.NaN, 0);
    }

    private Roots() {}

    /**
     * The root t > 0 of a function that is negative at 0, to a relative tolerance; the limit, which may be infinite, if the function is negative up to there. Unless the result
     * is 0 or infinite, the last call of the function was for it.
     */
    public static double positive(DoubleFunction<Sample> function, double guess, double limit, double tolerance) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double last = Math.min(limit, FAR);
        double t = Math.min(last, guess > 0 ? guess : 1);
        double stride = 2;
        double earlier = Double.POSITIVE_INFINITY;
        for (Budget budget = new Budget(MOST_SAMPLES); budget.spend(); ) {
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
                next = Double.isInfinite(high)
                        ? t * stride
                        : low == 0 ? Math.max(t / stride, Double.MIN_VALUE) : Vectors.between(low, high);
                stride = Math.min(1e100, stride * stride);
            }
            if (Math.abs(step) < earlier) {
                earlier = Math.abs(step);
            }
            t = Math.min(next, last);
            if (t == low || t == high) {
                break;
            }
        }
        if (low > 0) {
            function.apply(low);
        }
        return low;
    }

    /** An increasing function on an open interval, with its slope. It may be NaN far from where it was last finite. */
    public record Increasing(DoubleUnaryOperator value, DoubleUnaryOperator slope, double lower, double upper) {
        private boolean holds(double t) {
            return lower < t && t < upper;
        }
    }

    /**
     * The place where a function reaches a level, to the last bit. If doubles cannot get there it is the nearer end of
     * the interval; NaN if the bracket closes on a place where the function has no value.
     */
    public static double inverse(Increasing function, double level, double guess) {
        double low = function.lower;
        double high = function.upper;
        double t = guess;
        double good = t;
        for (int i = 0; i < 200; i++) {
            double miss = function.value.applyAsDouble(t) - level;
            if (miss == 0) {
                return t;
            }
            if (miss > 0 || Double.isNaN(miss) && t > good) {
                high = t;
            } else {
                low = t;
            }
            if (Double.isFinite(miss)) {
                good = t;
            }
            double slope = function.slope.applyAsDouble(t);
            double next = t - miss / slope;
            if (Double.isFinite(slope)
                    && Math.abs(next - t) <= Math.ulp(t)
                    && Math.abs(miss) <= 1e-3 * Math.abs(level)
                    && Math.min(t - function.lower, function.upper - t) > 1e3 * Math.ulp(t)) {
                return next;
            }
            // Whenever Newton's method is slow, the bracket is halved in the order of the doubles.
            if (!(next > low && next < high) || i > 5 && i % 2 == 0) {
                next = Vectors.between(low, high);
            }
            if (next == low || next == high) {
                return function.holds(low)
                                && function.holds(high)
                                && Double.isNaN(function.value.applyAsDouble(low) - function.value.applyAsDouble(high))
                        ? Double.NaN
                        : function.holds(low) ? high : low;
            }
            t = next;
        }
        return t;
    }

    /** Bisects down to neighbouring doubles, between a place where a test holds and one where it does not. */
    public static Bracket edge(DoublePredicate holds, double inside, double outside) {
        double middle = Vectors.between(inside, outside);
        if (middle == inside || middle == outside) {
            return new Bracket(inside, outside);
        }
        return holds.test(middle) ? edge(holds, middle, outside) : edge(holds, inside, middle);
    }
}
