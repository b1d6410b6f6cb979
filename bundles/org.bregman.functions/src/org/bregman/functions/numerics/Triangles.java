package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** Cholesky factors and their inverses, by whole rows as in {@link Products}. */
public final class Triangles {
    private static final int BLOCK = 32;

    private Triangles() {}

    /** The lower triangular L with A − shift·I = L Lᵀ; empty if a pivot is not positive. The upper triangle is read. */
    public static Optional<double[][]> cholesky(double[][] a, double shift) {
        double[][] factor = Matrices.copy(a);
        if (!eliminate(factor, shift)) {
            return Optional.empty();
        }
        for (int i = 0; i < factor.length; i++) {
            Vectors.divide(factor[i], 0, i, -1);
            Arrays.fill(factor[i], i + 1, factor.length, 0);
        }
        return Optional.of(factor);
    }

    /** Whether that factor exists. The matrix is overwritten: with Lᵀ on and above the diagonal, and with −L below it. */
    public static boolean eliminate(double[][] a, double shift) {
        int n = a.length;
        for (int start = 0; start < n; start += BLOCK) {
            Checkpoint.pass();
            int first = start;
            int end = Math.min(n, start + BLOCK);
            for (int i = start; i < end; i++) {
                double[] row = a[i];
                subtractRows(a, i, start, i);
                if (!(row[i] - shift > 0)) {
                    return false;
                }
                row[i] = Math.sqrt(row[i] - shift);
                Vectors.divide(row, i + 1, n, row[i]);
            }
            Cores.forEach(2, (long) (n - end) * (n - end), half -> {
                for (int i = end + half; i < n; i += 2) {
                    subtractRows(a, i, first, end);
                }
            });
        }
        return true;
    }

    /** Takes a range of the finished rows off a later one. */
    private static void subtractRows(double[][] a, int i, int from, int to) {
        Matrices.copyColumn(a, i, -1, a[i], from, to);
        Products.addRows(a[i], i, a.length, a[i], a, from, to);
    }

    /** The inverse of a lower triangular matrix. */
    public static double[][] invert(double[][] lower) {
        int n = lower.length;
        double[][] inverse = Matrices.zeros(n, n);
        for (int start = 0; start < n; start += BLOCK) {
            Checkpoint.pass();
            int first = start;
            int end = Math.min(n, start + BLOCK);
            for (int i = start; i < end; i++) {
                double[] row = inverse[i];
                Products.addRows(row, 0, i, lower[i], inverse, start, i);
                row[i] = -1;
                Vectors.divide(row, 0, i + 1, -lower[i][i]);
            }
            Cores.forEach(2, (long) (n - end) * end, half -> {
                for (int i = end + half; i < n; i += 2) {
                    Products.addRows(inverse[i], 0, end, lower[i], inverse, first, end);
                }
            });
        }
        return inverse;
    }
}
