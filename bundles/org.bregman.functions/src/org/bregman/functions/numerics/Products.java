package org.bregman.functions.numerics;

import org.bregman.functions.work.Cores;

/**
 * Products of large matrices. Each row of the result is built from whole rows of the second factor, in loops that the
 * compiler turns into vector instructions, and in blocks that stay in the cache.
 */
public final class Products {
    /** So many rows of the second factor are used for all rows of the result before the next ones are. */
    private static final int DEPTH = 32;
    /** So many rows of the result are one thread's share at a time. */
    private static final int SHARE = 64;

    /** Which part of each row can be other than 0, or is wanted. */
    public enum Shape {
        FULL,
        /** The entries up to the diagonal. */
        LOWER
    }

    private Products() {}

    /** Adds Σ c[k] · rows[k], for k in a range, to a range of the target. Runs of zeros in c, as a reduced row has, cost nothing. */
    public static void addRows(double[] target, int from, int to, double[] c, double[][] rows, int first, int last) {
        int k = first;
        for (; k + 4 <= last; k += 4) {
            if (c[k] != 0 || c[k + 1] != 0 || c[k + 2] != 0 || c[k + 3] != 0) {
                addFour(target, from, to, c, rows, k);
            }
        }
        for (; k < last; k++) {
            addOne(target, from, to, c[k], rows[k]);
        }
    }

    private static void addOne(double[] target, int from, int to, double c, double[] row) {
        for (int j = from; j < to; j++) {
            target[j] += c * row[j];
        }
    }

    private static void addFour(double[] target, int from, int to, double[] c, double[][] rows, int k) {
        double[] a0 = rows[k];
        double[] a1 = rows[k + 1];
        double[] a2 = rows[k + 2];
        double[] a3 = rows[k + 3];
        double c0 = c[k];
        double c1 = c[k + 1];
        double c2 = c[k + 2];
        double c3 = c[k + 3];
        for (int j = from; j < to; j++) {
            target[j] += c0 * a0[j] + c1 * a1[j] + (c2 * a2[j] + c3 * a3[j]);
        }
    }

    /** A B. */
    public static double[][] of(double[][] a, double[][] b) {
        return of(a, Shape.FULL, b, Shape.FULL, Shape.FULL);
    }

    /** A B, where the shapes say what is known to be 0 in each factor, and what is wanted of the result. */
    public static double[][] of(double[][] a, Shape ofA, double[][] b, Shape ofB, Shape wanted) {
        double[][] result = Matrices.zeros(a.length, b.length == 0 ? 0 : b[0].length);
        addTo(result, a, ofA, b, ofB, wanted);
        return result;
    }

    /** Adds such a product to a matrix. */
    public static void addTo(double[][] result, double[][] a, Shape ofA, double[][] b, Shape ofB, Shape wanted) {
        int width = b.length == 0 ? 0 : b[0].length;
        int shares = Math.ceilDiv(a.length, SHARE);
        // The shares of a triangle are unequal, so long and short ones alternate.
        Cores.forEach(shares, shares == 1 ? 0 : (long) a.length * b.length * width / 16, turn -> {
            int share = turn % 2 == 0 ? turn / 2 : shares - 1 - turn / 2;
            for (int k = 0; k < b.length; k += DEPTH) {
                for (int i = SHARE * share; i < Math.min(a.length, SHARE * share + SHARE); i++) {
                    int last = Math.min(k + DEPTH, ofA == Shape.LOWER ? Math.min(i + 1, b.length) : b.length);
                    int to = Math.min(wanted == Shape.LOWER ? i + 1 : width, ofB == Shape.LOWER ? last : width);
                    addRows(result[i], 0, Math.min(width, to), a[i], b, k, last);
                }
            }
        });
    }

    /** Copies the lower triangle of a square matrix onto the upper one. */
    public static double[][] mirrored(double[][] lower) {
        for (int i = 0; i < lower.length; i++) {
            Matrices.copyColumn(lower, i, 1, lower[i], i + 1, lower.length);
        }
        return lower;
    }

    /** Aᵀ A. */
    public static double[][] square(double[][] a, Shape ofA) {
        return mirrored(of(Matrices.transpose(a), Shape.FULL, a, ofA, Shape.LOWER));
    }
}
