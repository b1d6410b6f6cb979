package org.bregman.families.categorical;

/**
 * Helmert's orthonormal basis B of the vectors that sum to 0, which gives n probabilities the n − 1 coordinates x with
 * p = 1/n + B x. Any orthonormal one would give the same results. Each product takes a sign, which is −1 for the matrix
 * itself and 1 for the magnitudes of its entries, as errors need.
 */
final class SimplexBasis {
    private SimplexBasis() {}

    /** B x. */
    static double[] expand(double[] x, int sign) {
        double[] v = new double[x.length + 1];
        double tail = 0;
        for (int k = x.length; k > 0; k--) {
            double unit = x[k - 1] / Math.sqrt(k * (k + 1.0));
            v[k] = tail + sign * k * unit;
            tail += unit;
        }
        v[0] = tail;
        return v;
    }

    /** Bᵀ v. */
    static double[] reduce(double[] v, int sign) {
        double[] x = new double[v.length - 1];
        double head = 0;
        for (int k = 1; k < v.length; k++) {
            head += v[k - 1];
            x[k - 1] = (head + sign * k * v[k]) / Math.sqrt(k * (k + 1.0));
        }
        return x;
    }
}
