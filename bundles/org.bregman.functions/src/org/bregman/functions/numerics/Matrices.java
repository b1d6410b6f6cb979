package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.work.Checkpoint;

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

    /** Some of the columns. */
    public static double[][] columns(double[][] a, int[] indices) {
        return Arrays.stream(a).map(row -> pick(row, indices)).toArray(double[][]::new);
    }

    public static double[][] copy(double[][] a) {
        return map(a, double[]::clone);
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
        int k = width > 32 ? a.length : 0;
        Products.addRows(result, 0, width, c, a, 0, k);
        for (; k < a.length; k++) {
            Vectors.add(result, c[k], a[k]);
        }
        return result;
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
        if (width > 32 && b.length > 0) {
            return Products.of(a, b);
        }
        double[][] result = new double[a.length][];
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            result[k] = combine(a[k], b, width);
        }
        return result;
    }

    /** A Bᵀ, with sums that are taken in blocks, so that rounding grows little with the length. */
    public static double[][] gram(double[][] a, double[][] b) {
        if (Math.min(a.length, b.length) >= 48) {
            return Gram.of(a, b);
        }
        double[][] result = zeros(a.length, b.length);
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            for (int l = 0; l < b.length; l++) {
                result[k][l] = a == b && l < k ? result[l][k] : Vectors.dot(a[k], b[l]);
            }
        }
        return result;
    }

    /** |A| |B|ᵀ. */
    public static double[][] absGram(double[][] a, double[][] b) {
        return Math.min(a.length, b.length) >= 48 ? Gram.of(abs(a), abs(b)) : map(a, row -> absTimes(b, row));
    }

    public static double[][] abs(double[][] a) {
        return map(a, Vectors::abs);
    }

    /** A B Aᵀ, for a symmetric B. */
    public static RealMatrix sandwich(RealMatrix a, RealMatrix b) {
        double[][] outer = rows(a);
        double[][] half = Products.of(outer, rows(b));
        Products.Shape full = Products.Shape.FULL;
        return wrap(Products.mirrored(Products.of(half, full, transpose(outer), full, Products.Shape.LOWER)));
    }

    /** The rows of a matrix, which may be its own: do not change them. */
    public static double[][] rows(RealMatrix a) {
        return a instanceof Array2DRowRealMatrix plain ? plain.getDataRef() : a.getData();
    }

    /** Takes the rows over. */
    public static RealMatrix wrap(double[][] rows) {
        return new Array2DRowRealMatrix(rows, false);
    }

    public static double[][] transpose(double[][] a) {
        double[][] result = new double[a.length == 0 ? 0 : a[0].length][a.length];
        for (int first = 0; first < a.length; first += 16) {
            int last = Math.min(a.length, first + 16);
            for (int j = 0; j < result.length; j++) {
                double[] row = result[j];
                for (int k = first; k < last; k++) {
                    row[k] = a[k][j];
                }
            }
        }
        return result;
    }

    /** For small matrices. Java makes an array of arrays by a call into its runtime, which costs more than a small product. */
    public static double[][] zeros(int rows, int columns) {
        double[][] a = new double[rows][];
        for (int i = 0; i < rows; i++) {
            a[i] = new double[columns];
        }
        return a;
    }

    /** From a rule for each row. */
    public static double[][] of(int count, IntFunction<double[]> row) {
        double[][] a = new double[count][];
        for (int i = 0; i < count; i++) {
            a[i] = row.apply(i);
        }
        return a;
    }

    public static double[][] map(double[][] a, UnaryOperator<double[]> rule) {
        return of(a.length, i -> rule.apply(a[i]));
    }

    /** Some of the rows, shared. */
    public static double[][] pick(double[][] a, int[] indices) {
        double[][] picked = new double[indices.length][];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = a[indices[k]];
        }
        return picked;
    }
}
