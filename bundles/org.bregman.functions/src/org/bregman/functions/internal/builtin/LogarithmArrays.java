package org.bregman.functions.internal.builtin;

/**
 * Two of the {@link Logarithms} for whole arrays. With z = (x − y)/(x + y), ln(x/y) is 2 atanh z, whose series needs no
 * branch and no call. It is summed for all entries, and those too far apart for it are then done again one by one.
 */
final class LogarithmArrays {

    /** Derived: a tail below this has |z| < 1/3, where it is 0.0397. */
    private static final double NEAR_TAIL = 0.039;

    private LogarithmArrays() {}

    /** ln(x/y). */
    static void ofRatios(double[] x, double[] y, int count, double[] result) {
        atanhTails(x, y, count, result);
        int near = leadingNear(result, count);
        for (int j = 0; j < count; j++) {
            double twice = 2 * ((x[j] - y[j]) / (x[j] + y[j]));
            result[j] = twice + twice * result[j];
        }
        for (int j = near; j < count; j++) {
            if (!isNear(x[j], y[j])) {
                result[j] = x[j] == y[j] ? 0 : Logarithms.ofRatio(x[j], y[j], x[j] - y[j]);
            }
        }
    }

    /** x ln(x/y) − x + y. */
    static void entropies(double[] x, double[] y, int count, double[] result) {
        atanhTails(x, y, count, result);
        int near = leadingNear(result, count);
        for (int j = 0; j < count; j++) {
            double d = x[j] - y[j];
            result[j] = d / (x[j] + y[j]) * (d + x[j] * (2 * result[j]));
        }
        for (int j = near; j < count; j++) {
            if (!isNear(x[j], y[j])) {
                result[j] = Logarithms.entropy(x[j], y[j], x[j] - y[j]);
            }
        }
    }

    /** How many of the first entries are plainly near. Most often that is all of them, and this is the quickest way to know. */
    private static int leadingNear(double[] tails, int count) {
        int near = 0;
        while (near < count && tails[near] < NEAR_TAIL) {
            near++;
        }
        return near;
    }

    /** Whether x − y is exact, |z| is at most 1/3, and x + y is finite. */
    private static boolean isNear(double x, double y) {
        return x < 2 * y && y < 2 * x && x + y <= Double.MAX_VALUE;
    }

    /**
     * atanh(z)/z − 1 = w/3 + w²/5 + … for w = z² ≤ 1/9. The polynomial interpolates that series over w at the Chebyshev nodes of
     * [0, 1/9], and is within two roundings of it. The series itself would need 16 terms, too many for one vectorised loop.
     */
    private static void atanhTails(double[] x, double[] y, int count, double[] tails) {
        for (int j = 0; j < count; j++) {
            double z = (x[j] - y[j]) / (x[j] + y[j]);
            // A sum that overflows leaves NaN.
            double w = Math.fma(z, z, 0 * (x[j] + y[j]));
            double sum = Math.fma(w, 0.08082022805971766, 0.04400369243072337);
            sum = Math.fma(w, sum, 0.06000536404795356);
            sum = Math.fma(w, sum, 0.06657072104827468);
            sum = Math.fma(w, sum, 0.07692785032479312);
            sum = Math.fma(w, sum, 0.09090894718066429);
            sum = Math.fma(w, sum, 0.11111111358713932);
            sum = Math.fma(w, sum, 0.1428571428355438);
            sum = Math.fma(w, sum, 0.20000000000007292);
            tails[j] = w * Math.fma(w, sum, 0.3333333333333333);
        }
    }
}
