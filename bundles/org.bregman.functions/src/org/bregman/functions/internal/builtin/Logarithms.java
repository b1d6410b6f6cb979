package org.bregman.functions.internal.builtin;

import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;

/** Logarithmic expressions that cancel when written directly. */
final class Logarithms {
    private Logarithms() {}

    /** ln(x/y) for positive arguments, given d = x − y. */
    static double ofRatio(double x, double y, double d) {
        double ratio = x / y;
        if (ratio > 0.5 && ratio < 2) {
            // The quotient's rounding is put back to first order; this is much faster than log1p.
            return Math.log(ratio) + (d / y - (ratio - 1)) / ratio;
        }
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE ? Math.log(ratio) : Math.log(x) - Math.log(y);
    }

    /** x ln(x/y) − x + y, given d = x − y. */
    static double entropy(double x, double y, double d) {
        if (x == 0) {
            return y;
        }
        if (isClose(x, y)) {
            double z = contrast(x, y, d);
            return z * (d + x * (2 * atanhTail(z * z)));
        }
        double log = ofRatio(x, y, d);
        return Math.fma(x, log - 1, y);
    }

    /** x/y − ln(x/y) − 1. */
    static double itakuraSaito(double x, double y) {
        double d = x - y;
        if (isClose(x, y)) {
            double z = contrast(x, y, d);
            return z * (d / y - 2 * atanhTail(z * z));
        }
        return d / y - ofRatio(x, y, d);
    }

    private static boolean isClose(double x, double y) {
        return x < 4 * y && y < 4 * x;
    }

    /** z = (x − y)/(x + y), for which ln(x/y) = 2 atanh z. */
    private static double contrast(double x, double y, double d) {
        double sum = x + y;
        return Double.isInfinite(sum) ? d / 2 / (x / 2 + y / 2) : d / sum;
    }

    private static final double[] ODD_RECIPROCALS = Vectors.of(40, k -> 1.0 / (2 * k + 3));

    /** atanh(z)/z − 1 = w/3 + w²/5 + … for w = z² ≤ 0.36. */
    private static double atanhTail(double w) {
        double[] c = ODD_RECIPROCALS;
        double square = w * w;
        double fourth = square * square;
        double sum = w < 0.12
                ? 0
                : (((four(c, 36, w, square) * fourth + four(c, 32, w, square)) * fourth + four(c, 28, w, square))
                                                * fourth
                                        + four(c, 24, w, square))
                                * fourth
                        + four(c, 20, w, square);
        // A loop whose length hangs on w would be mispredicted more often than it would save a term.
        sum = (sum * fourth + four(c, 16, w, square)) * fourth + four(c, 12, w, square);
        return w
                * (((sum * fourth + four(c, 8, w, square)) * fourth + four(c, 4, w, square)) * fourth
                        + four(c, 0, w, square));
    }

    private static double four(double[] c, int from, double w, double square) {
        return c[from] + w * c[from + 1] + square * (c[from + 2] + w * c[from + 3]);
    }

    static Real xLogX(Real t) {
        return t.isZero() ? t : t.multiply(RealMath.log(t));
    }
}
