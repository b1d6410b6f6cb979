package org.bregman.functions.numerics;

import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.support.Checkpoint;

/** Products of matrices that are held as arrays of rows. */
public final class Matrices {
    private Matrices() {}

    public static double[] pick(double[] x, int[] indices) {
        double[] picked = new double[indices.length];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = x[indices[k]];
        }
        return picked;
    }

    public static double[][] copy(double[][] a) {
        double[][] result = new double[a.length][];
        for (int k = 0; k < a.length; k++) {
            result[k] = a[k].clone();
        }
        return result;
    }

    public static double maxAbs(double[][] a) {
        double max = 0;
        for (double[] row : a) {
            max = Math.max(max, Vectors.maxAbs(row));
        }
        return max;
    }

    /** A x. */
    public static double[] times(double[][] a, double[] x) {
        double[] result = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            result[k] = Vectors.dot(a[k], x);
        }
        return result;
    }

    /** |A| |x|. */
    public static double[] absTimes(double[][] a, double[] x) {
        double[] result = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            result[k] = Vectors.absDot(a[k], x);
        }
        return result;
    }

    /** Aᵀ c. */
    public static double[] combine(double[] c, double[][] a, int width) {
        double[] result = new double[width];
        int k = 0;
        // Four rows a pass spare long rows most of their trips to memory.
        for (; k + 4 <= a.length && width > 32; k += 4) {
            addFour(result, c, a, k);
        }
        for (; k < a.length; k++) {
            Vectors.add(result, c[k], a[k]);
        }
        return result;
    }

    private static void addFour(double[] target, double[] c, double[][] a, int k) {
        double[] a0 = a[k];
        double[] a1 = a[k + 1];
        double[] a2 = a[k + 2];
        double[] a3 = a[k + 3];
        double c0 = c[k];
        double c1 = c[k + 1];
        double c2 = c[k + 2];
        double c3 = c[k + 3];
        for (int j = 0; j < target.length; j++) {
            target[j] += c0 * a0[j] + c1 * a1[j] + (c2 * a2[j] + c3 * a3[j]);
        }
    }

    /** Adds |A|ᵀ |c| to the target. */
    public static void addAbs(double[] target, double[] c, double[][] a) {
        for (int k = 0; k < a.length; k++) {
            if (Double.isFinite(c[k])) {
                Vectors.addAbs(target, c[k], a[k]);
            } else {
                for (int j = 0; j < target.length; j++) {
                    target[j] += a[k][j] == 0 ? 0 : Math.abs(c[k]);
                }
            }
        }
    }

    /** A B. */
    public static double[][] product(double[][] a, double[][] b, int width) {
        double[][] result = new double[a.length][];
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            result[k] = combine(a[k], b, width);
        }
        return result;
    }

    /** A Bᵀ, summed with the care of {@link Vectors#dot}; {@link Gram} is quicker and rounds more. */
    public static double[][] gram(double[][] a, double[][] b) {
        double[][] result = new double[a.length][b.length];
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            for (int l = 0; l < b.length; l++) {
                result[k][l] = a == b && l < k ? result[l][k] : Vectors.dot(a[k], b[l]);
            }
        }
        return result;
    }

    /** A B Aᵀ. */
    public static RealMatrix sandwich(RealMatrix a, RealMatrix b) {
        return a.multiply(b).multiply(a.transpose());
    }

    public static double[][] transpose(double[][] a) {
        double[][] result = new double[a.length == 0 ? 0 : a[0].length][a.length];
        for (int k = 0; k < a.length; k++) {
            for (int j = 0; j < result.length; j++) {
                result[j][k] = a[k][j];
            }
        }
        return result;
    }
}
