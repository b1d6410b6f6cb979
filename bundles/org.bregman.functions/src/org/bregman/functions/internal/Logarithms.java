package org.bregman.functions.internal;

import org.bregman.functions.support.Elementary;


import java.util.stream.IntStream;
import org.apache.commons.math3.dfp.Dfp;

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

    private static final double[] ODD_RECIPROCALS =
            IntStream.range(0, 40).mapToDouble(k -> 1.0 / (2 * k + 3)).toArray();
    /** atanh(z)/z − 1 = w/3 + w²/5 + … for w = z² ≤ 0.36. */
    private static double atanhTail(double w) {
        double[] c = ODD_RECIPROCALS;
        double square = w * w;
        double even = 0;
        double odd = 0;
        for (int k = w < 0.025 ? 8 : w < 0.12 ? 16 : 38; k >= 0; k -= 2) {
            even = even * square + c[k];
            odd = odd * square + c[k + 1];
        }
        return w * (even + w * odd);
    }

    static Dfp xLogX(Dfp t) {
        return t.isZero() ? t : t.multiply(Elementary.log(t));
    }
}
