package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** Arithmetic on matrices that are held as arrays of rows. */
public final class Matrices {
    /** Measured: a column of so many rows stays in the fastest cache until its neighbours have been read too. */
    private static final int BAND = 128;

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
        long work = a.length == 0 ? 0 : (long) a.length * b.length * a[0].length;
        if (a != b && work >= Cores.WORTH_SHARING) {
            return Cores.map(a.length, work, k -> times(b, a[k])).toArray(double[][]::new);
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
    public static double[][] sandwich(double[][] a, double[][] b) {
        return sandwich(a, b, transpose(a));
    }

    /** The same where Aᵀ is at hand, as it is for a symmetric A. */
    public static double[][] sandwich(double[][] a, double[][] b, double[][] transposed) {
        Products.Shape full = Products.Shape.FULL;
        return Products.mirrored(Products.of(Products.of(a, b), full, transposed, full, Products.Shape.LOWER));
    }

    /** A times a number. */
    public static double[][] scaled(double factor, double[][] a) {
        return map(a, row -> Vectors.times(factor, row));
    }

    /** A + factor·B. */
    public static double[][] plus(double[][] a, double factor, double[][] b) {
        return of(a.length, i -> Vectors.plus(a[i], factor, b[i]));
    }

    /** u vᵀ. */
    public static double[][] outer(double[] u, double[] v) {
        return of(u.length, i -> Vectors.times(u[i], v));
    }

    /** (A + Aᵀ) / 2. */
    public static double[][] symmetricPart(double[][] a) {
        return plus(scaled(0.5, a), 0.5, transpose(a));
    }

    public static double[][] identity(int size) {
        return of(size, i -> Vectors.unit(size, i));
    }

    public static double[][] transpose(double[][] a) {
        double[][] result = zeros(a.length == 0 ? 0 : a[0].length, a.length);
        for (int first = 0; first < a.length; first += BAND) {
            for (int j = 0; j < result.length; j++) {
                copyColumn(a, j, 1, result[j], first, Math.min(a.length, first + BAND));
            }
        }
        return result;
    }

    /** Writes a range of one column, times a sign, into the same range of an array. */
    public static void copyColumn(double[][] a, int column, int sign, double[] target, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] = sign * a[k][column];
        }
    }

    /** Java makes an array of arrays by a call into its runtime, which costs more than a small product. */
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
