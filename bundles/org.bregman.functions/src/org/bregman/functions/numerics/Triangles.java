package org.bregman.functions.numerics;

import java.util.Optional;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** Cholesky factors and their inverses, by whole rows as in {@link Products}. */
public final class Triangles {
    private static final int BLOCK = 32;

    private Triangles() {}

    /** The lower triangular L with A − shift·I = L Lᵀ; empty if a pivot is not positive. The upper triangle is read. */
    public static Optional<double[][]> cholesky(double[][] a, double shift) {
        int n = a.length;
        double[][] upper = Matrices.copy(a);
        double[][] lower = new double[n][n];
        for (int start = 0; start < n; start += BLOCK) {
            Checkpoint.pass();
            int first = start;
            int end = Math.min(n, start + BLOCK);
            for (int i = start; i < end; i++) {
                double[] row = upper[i];
                Products.addRows(row, i, n, lower[i], upper, start, i);
                if (!(row[i] - shift > 0)) {
                    return Optional.empty();
                }
                double root = Math.sqrt(row[i] - shift);
                row[i] = root;
                lower[i][i] = -root;
                for (int j = i + 1; j < n; j++) {
                    row[j] /= root;
                    lower[j][i] = -row[j];
                }
            }
            Cores.forEach(2, (long) (n - end) * (n - end), half -> {
                for (int i = end + half; i < n; i += 2) {
                    Products.addRows(upper[i], i, n, lower[i], upper, first, end);
                }
            });
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] = -lower[i][j];
            }
        }
        return Optional.of(lower);
    }

    /** The inverse of a lower triangular matrix. */
    public static double[][] invert(double[][] lower) {
        int n = lower.length;
        double[][] inverse = new double[n][n];
        for (int start = 0; start < n; start += BLOCK) {
            Checkpoint.pass();
            int first = start;
            int end = Math.min(n, start + BLOCK);
            for (int i = start; i < end; i++) {
                double[] row = inverse[i];
                Products.addRows(row, 0, i, lower[i], inverse, start, i);
                row[i] = -1;
                double pivot = -lower[i][i];
                for (int j = 0; j <= i; j++) {
                    row[j] /= pivot;
                }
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
