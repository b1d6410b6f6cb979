package org.bregman.functions.numerics;

import org.bregman.functions.support.Checkpoint;

/** Products that keep what each multiplication and addition loses, and so are as good as in twice the precision. */
public final class Compensated {
    private Compensated() {}

    public static double dot(double[] a, double[] b) {
        double[] parts = split(a, b);
        return parts[0] + parts[1];
    }

    /** The dot product as a double, and what that leaves out. */
    private static double[] split(double[] a, double[] b) {
        double sum = 0;
        double lost = 0;
        for (int j = 0; j < a.length; j++) {
            double product = a[j] * b[j];
            double next = sum + product;
            lost += Math.fma(a[j], b[j], -product) + Vectors.lost(sum, product, next);
            sum = next;
        }
        return new double[] {sum, lost};
    }

    /** W X Wᵀ for a symmetric X. */
    public static double[][] sandwich(double[][] w, double[][] x) {
        double[][] result = new double[w.length][w.length];
        double[] high = new double[x.length];
        double[] low = new double[x.length];
        for (int i = 0; i < w.length; i++) {
            Checkpoint.pass();
            for (int k = 0; k < x.length; k++) {
                double[] parts = split(w[i], x[k]);
                high[k] = parts[0];
                low[k] = parts[1];
            }
            for (int j = 0; j <= i; j++) {
                double[] parts = split(high, w[j]);
                result[i][j] = parts[0] + (parts[1] + Vectors.dot(low, w[j]));
                result[j][i] = result[i][j];
            }
        }
        return result;
    }
}
