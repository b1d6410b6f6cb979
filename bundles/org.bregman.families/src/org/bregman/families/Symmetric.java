package org.bregman.families;

import java.util.Arrays;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;

/** Symmetric matrices as vectors. The upper triangle is listed by rows, times √2 off the diagonal, so that ⟨X, Y⟩ = tr XY. */
final class Symmetric {

    static final int MOST_SIZE = 100;
    private static final double ROOT_2 = Math.sqrt(2);

    private Symmetric() {}

    static int length(int size) {
        return size * (size + 1) / 2;
    }

    /** The size of the matrix that so many coordinates hold; −1 if none does. */
    static int size(int length) {
        int size = (int) Math.sqrt(2.0 * length);
        return length(size) == length ? size : -1;
    }

    /** An entry by its row and its column. */
    interface Entries {
        double at(int row, int column);
    }

    /** From the entries on and above the diagonal. */
    static double[][] of(int size, Entries entry) {
        double[][] upper = Matrices.zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                upper[i][j] = entry.at(i, j);
            }
        }
        return completed(upper);
    }

    private static double[][] completed(double[][] upper) {
        for (int i = 0; i < upper.length; i++) {
            Matrices.copyColumn(upper, i, 1, upper[i], 0, i);
        }
        return upper;
    }

    /** From the coordinates that start at an index. */
    static double[][] unpack(double[] x, int from) {
        int size = size(x.length - from);
        double[][] upper = Matrices.zeros(size, size);
        int at = from;
        for (int i = 0; i < size; i++) {
            System.arraycopy(x, at, upper[i], i, size - i);
            Vectors.divide(upper[i], i + 1, size, ROOT_2);
            at += size - i;
        }
        return completed(upper);
    }

    static double[][] unpack(double[] x) {
        return unpack(x, 0);
    }

    /** Only the upper triangle is read. */
    static double[] pack(double[][] matrix) {
        int size = matrix.length;
        double[] entries = new double[length(size)];
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix[i], i, entries, diagonal(size, i), size - i);
        }
        double[] x = Vectors.times(ROOT_2, entries);
        for (int i = 0; i < size; i++) {
            x[diagonal(size, i)] = matrix[i][i];
        }
        return x;
    }

    /** Where a diagonal entry stands among the coordinates. The rest of its row follows it. */
    static int diagonal(int size, int i) {
        return i * size - length(i) + i;
    }

    static double[] identity(int length, double times) {
        return pack(Matrices.scaled(times, Matrices.identity(size(length))));
    }

    /** From entries row by row that start at an index; the symmetric part. */
    static double[][] typed(double[] entries, int from) {
        double[][] rows = rows(entries, from);
        return isSymmetric(rows) ? rows : of(rows.length, (i, j) -> rows[i][j] + (rows[j][i] - rows[i][j]) / 2);
    }

    /** The square matrix whose entries start at an index, as it was typed. */
    static double[][] rows(double[] entries, int from) {
        int size = (int) Math.sqrt(entries.length - from);
        return Matrices.of(size, i -> Arrays.copyOfRange(entries, from + i * size, from + i * size + size));
    }

    /** To the last bit. */
    static boolean isSymmetric(double[][] rows) {
        double[] column = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Matrices.copyColumn(rows, i, 1, column, 0, i);
            if (!Arrays.equals(column, 0, i, rows[i], 0, i)) {
                return false;
            }
        }
        return true;
    }

    /** {@link DefiniteMatrix#noise} in coordinates. */
    static double[] noise(double[] x) {
        int size = size(x.length);
        double[] roots = Vectors.of(size, i -> Math.sqrt(Math.abs(x[diagonal(size, i)])));
        double[] noise = new double[x.length];
        for (int i = 0; i < size; i++) {
            fillNoise(noise, i, roots);
        }
        return noise;
    }

    private static void fillNoise(double[] noise, int row, double[] roots) {
        int offset = diagonal(roots.length, row) - row;
        double own = Factorisations.roundings(roots.length) * roots[row];
        noise[offset + row] = own * roots[row];
        for (int j = row + 1; j < roots.length; j++) {
            noise[offset + j] = ROOT_2 * own * roots[j];
        }
    }

    /** How far rounding, and taking the symmetric part, can have moved each of the entries that start at an index. */
    static double[][] rounding(double[] entries, int from) {
        double[][] rows = rows(entries, from);
        return isSymmetric(rows)
                ? Matrices.map(rows, Vectors::roundings)
                : of(rows.length, (i, j) -> Vectors.rounding(rows[i][j]) * (rows[i][j] == rows[j][i] ? 1 : 2));
    }

    static double trace(double[][] matrix) {
        return Vectors.sum(Vectors.of(matrix.length, i -> matrix[i][i]));
    }
}
