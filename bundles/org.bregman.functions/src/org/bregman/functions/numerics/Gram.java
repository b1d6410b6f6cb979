package org.bregman.functions.numerics;

import java.util.Arrays;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** The product A Bᵀ of wide matrices, in tiles that fit the registers and strips that fit the cache. */
public final class Gram {
    private static final int STRIP = 512;
    private static final int TILE = 4;
    /** From so many rows on, a row of the result is long enough for vector instructions. */
    private static final int MANY_ROWS = 48;

    private Gram() {}

    /** Of A Aᵀ only half is computed. */
    public static double[][] of(double[][] a, double[][] b) {
        boolean symmetric = a == b;
        int n = a.length == 0 ? 0 : a[0].length;
        if (Math.min(a.length, b.length) >= MANY_ROWS) {
            return ofMany(a, b, symmetric);
        }
        double[][] result = new double[a.length][b.length];
        int tiles = Math.ceilDiv(a.length, TILE);
        // Each half takes every other row of tiles, which shares a triangle evenly.
        Cores.forEach(2, (long) a.length * b.length * n, half -> {
            for (int from = 0; from < n; from += STRIP) {
                for (int k = half; k < tiles; k += 2) {
                    Checkpoint.pass();
                    for (int l = symmetric ? TILE * k : 0; l < b.length; l += TILE) {
                        tile(a, TILE * k, b, l, from, Math.min(n, from + STRIP), result);
                    }
                }
            }
        });
        if (!symmetric) {
            return result;
        }
        for (int k = 0; k < a.length; k++) {
            for (int l = 0; l < k; l++) {
                result[k][l] = result[l][k];
            }
        }
        return result;
    }

    /** The same where B is A times a symmetric matrix, so that half of a large product is enough too. */
    public static double[][] ofImages(double[][] a, double[][] b) {
        return a.length >= MANY_ROWS ? ofMany(a, b, true) : Matrices.gram(a, b);
    }

    private static double[][] ofMany(double[][] a, double[][] b, boolean symmetric) {
        Products.Shape wanted = symmetric ? Products.Shape.LOWER : Products.Shape.FULL;
        double[][] result = new double[a.length][b.length];
        double[][] part = new double[a.length][b.length];
        for (int from = 0; from < a[0].length; from += STRIP / 2) {
            double[][] left = strip(a, from);
            double[][] right = Matrices.transpose(a == b ? left : strip(b, from));
            Products.addTo(part, left, Products.Shape.FULL, right, Products.Shape.FULL, wanted);
            for (int k = 0; k < a.length; k++) {
                Vectors.add(result[k], 1, part[k]);
                Arrays.fill(part[k], 0);
            }
        }
        return symmetric ? Products.mirrored(result) : result;
    }

    private static double[][] strip(double[][] a, int from) {
        return Matrices.map(a, row -> Arrays.copyOfRange(row, from, Math.min(row.length, from + STRIP / 2)));
    }

    /** A tile that hangs over the edge repeats the last row, and those sums are dropped. */
    private static void tile(double[][] a, int k, double[][] b, int l, int from, int to, double[][] result) {
        double[] b0 = b[l];
        double[] b1 = b[Math.min(l + 1, b.length - 1)];
        double[] b2 = b[Math.min(l + 2, b.length - 1)];
        double[] b3 = b[Math.min(l + 3, b.length - 1)];
        for (int row = k; row < Math.min(k + TILE, a.length); row += 2) {
            double[] a0 = a[row];
            double[] a1 = a[Math.min(row + 1, a.length - 1)];
            double s00 = 0;
            double s01 = 0;
            double s02 = 0;
            double s03 = 0;
            double s10 = 0;
            double s11 = 0;
            double s12 = 0;
            double s13 = 0;
            for (int j = from; j < to; j++) {
                s00 += a0[j] * b0[j];
                s01 += a0[j] * b1[j];
                s02 += a0[j] * b2[j];
                s03 += a0[j] * b3[j];
                s10 += a1[j] * b0[j];
                s11 += a1[j] * b1[j];
                s12 += a1[j] * b2[j];
                s13 += a1[j] * b3[j];
            }
            add(result[row], l, s00, s01, s02, s03);
            if (row + 1 < a.length) {
                add(result[row + 1], l, s10, s11, s12, s13);
            }
        }
    }

    private static void add(double[] row, int at, double s0, double s1, double s2, double s3) {
        for (int l = at; l < Math.min(at + TILE, row.length); l++) {
            row[l] += l == at ? s0 : l == at + 1 ? s1 : l == at + 2 ? s2 : s3;
        }
    }

    /** A diag(w) Aᵀ, one strip at a time, so that no scaled copy of A is held. */
    public static double[][] weighted(double[][] a, double[] w) {
        double[][] result = new double[a.length][a.length];
        int width = Math.min(w.length, Math.max(4 * STRIP, 40_000 / a.length));
        double[][] strip = new double[a.length][width];
        for (int from = 0; from < w.length; from += width) {
            int length = Math.min(width, w.length - from);
            double[] root = Arrays.copyOfRange(w, from, from + width);
            for (int j = 0; j < width; j++) {
                root[j] = Math.sqrt(root[j]);
            }
            for (int k = 0; k < a.length; k++) {
                double[] row = strip[k];
                System.arraycopy(a[k], from, row, 0, length);
                for (int j = 0; j < width; j++) {
                    row[j] *= root[j];
                }
            }
            double[][] part = of(strip, strip);
            for (int k = 0; k < a.length; k++) {
                Vectors.add(result[k], 1, part[k]);
            }
        }
        return result;
    }
}
