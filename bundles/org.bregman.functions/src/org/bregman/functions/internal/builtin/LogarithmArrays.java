package org.bregman.functions.internal.builtin;

import java.util.Arrays;

/**
 * Two of the {@link Logarithms} for whole arrays. With z = (x − y)/(x + y), ln(x/y) is 2 atanh z, whose series needs no
 * branch and no call. It is summed for all entries, and those too far apart for it are then done again one by one.
 */
final class LogarithmArrays {

    /** For |z| ≤ 1/3, the terms after so many are below the rounding. */
    private static final int TERMS = 16;

    private LogarithmArrays() {}

    /** ln(x/y). */
    static void ofRatios(double[] x, double[] y, int count, double[] result) {
        atanhTails(x, y, count, result);
        for (int j = 0; j < count; j++) {
            double twice = 2 * ((x[j] - y[j]) / (x[j] + y[j]));
            result[j] = twice + twice * result[j];
        }
        for (int j = 0; j < count; j++) {
            if (!isNear(x[j], y[j])) {
                result[j] = x[j] == y[j] ? 0 : Logarithms.ofRatio(x[j], y[j], x[j] - y[j]);
            }
        }
    }

    /** x ln(x/y) − x + y. */
    static void entropies(double[] x, double[] y, int count, double[] result) {
        atanhTails(x, y, count, result);
        for (int j = 0; j < count; j++) {
            double d = x[j] - y[j];
            result[j] = d / (x[j] + y[j]) * (d + x[j] * (2 * result[j]));
        }
        for (int j = 0; j < count; j++) {
            if (!isNear(x[j], y[j])) {
                result[j] = Logarithms.entropy(x[j], y[j], x[j] - y[j]);
            }
        }
    }

    /** Whether x − y is exact, |z| is at most 1/3, and x + y is finite. */
    private static boolean isNear(double x, double y) {
        return x < 2 * y && y < 2 * x && x + y <= Double.MAX_VALUE;
    }

    /** atanh(z)/z − 1 = z²/3 + z⁴/5 + … by Horner's rule. A longer loop than that of four terms would not be vectorised. */
    private static void atanhTails(double[] x, double[] y, int count, double[] tails) {
        Arrays.fill(tails, 0, count, 0);
        for (int k = TERMS - 4; k >= 0; k -= 4) {
            addFourTerms(x, y, count, tails, 2 * k + 3);
        }
    }

    private static void addFourTerms(double[] x, double[] y, int count, double[] tails, int divisor) {
        double a = 1.0 / divisor;
        double b = 1.0 / (divisor + 2);
        double c = 1.0 / (divisor + 4);
        double d = 1.0 / (divisor + 6);
        for (int j = 0; j < count; j++) {
            double z = (x[j] - y[j]) / (x[j] + y[j]);
            double w = z * z;
            tails[j] = w * (a + w * (b + w * (c + w * (d + tails[j]))));
        }
    }
}
