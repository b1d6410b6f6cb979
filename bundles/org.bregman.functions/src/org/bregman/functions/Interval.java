package org.bregman.functions;

import org.bregman.functions.support.Decimals;

/**
 * An interval of the real line with a non-empty interior. An infinite end is always open.
 *
 * @param lower the lower end, or −∞
 * @param lowerClosed whether the lower end belongs to the interval
 * @param upper the upper end, or +∞
 * @param upperClosed whether the upper end belongs to the interval
 */
public record Interval(double lower, boolean lowerClosed, double upper, boolean upperClosed) {
    /** ℝ. */
    public static final Interval REALS = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** (0, ∞). */
    public static final Interval POSITIVE = open(0, Double.POSITIVE_INFINITY);
    /** [0, ∞). */
    public static final Interval NON_NEGATIVE = closed(0, Double.POSITIVE_INFINITY);
    /** (−∞, 0). */
    public static final Interval NEGATIVE = open(Double.NEGATIVE_INFINITY, 0);

    /** Throws {@link IllegalArgumentException} unless lower &lt; upper. */
    public Interval {
        if (!(lower < upper)) {
            throw new IllegalArgumentException("The lower end of an interval must be below its upper end.");
        }
        lowerClosed &= Double.isFinite(lower);
        upperClosed &= Double.isFinite(upper);
    }

    /** {@return the interval without its ends} */
    public static Interval open(double lower, double upper) {
        return new Interval(lower, false, upper, false);
    }

    /** {@return the interval with its finite ends} */
    public static Interval closed(double lower, double upper) {
        return new Interval(lower, true, upper, true);
    }

    /** {@return where t lies; NaN is outside} */
    public Location locate(double t) {
        if (isInterior(t)) {
            return Location.INTERIOR;
        }
        return t == lower && lowerClosed || t == upper && upperClosed ? Location.BOUNDARY : Location.OUTSIDE;
    }

    /** {@return whether t is strictly between the ends} */
    public boolean isInterior(double t) {
        return lower < t && t < upper;
    }

    /** {@return the distance from t to the nearer end; negative outside} */
    public double clearance(double t) {
        return Math.min(t - lower, upper - t);
    }

    /** {@return a point well inside} */
    public double interiorPoint() {
        if (Double.isFinite(lower)) {
            return Double.isFinite(upper) ? lower / 2 + upper / 2 : lower + Math.max(1, Math.abs(lower));
        }
        return Double.isFinite(upper) ? upper - Math.max(1, Math.abs(upper)) : 0;
    }

    @Override
    public String toString() {
        return Double.isInfinite(lower) && Double.isInfinite(upper)
                ? "ℝ"
                : (lowerClosed ? "[" : "(") + Decimals.pretty(lower) + ", " + Decimals.pretty(upper)
                        + (upperClosed ? "]" : ")");
    }
}
