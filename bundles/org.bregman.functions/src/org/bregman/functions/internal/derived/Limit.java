package org.bregman.functions.internal.derived;

/**
 * What is known of a limit.
 *
 * @param value finite or infinite; NaN if it is not known
 * @param isFinite whether it is known to be finite, even if its value is not
 */
public record Limit(double value, boolean isFinite) {
    public static final Limit UNKNOWN = new Limit(Double.NaN, false);
    public static final Limit FINITE = new Limit(Double.NaN, true);

    public static Limit of(double value) {
        return new Limit(value + 0.0, Double.isFinite(value));
    }

    public static Limit infinite(double sign) {
        return of(Math.copySign(Double.POSITIVE_INFINITY, sign));
    }
}
