package org.bregman.families;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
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
    static RealMatrix of(int size, Entries entry) {
        double[][] entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                entries[i][j] = entry.at(i, j);
                entries[j][i] = entries[i][j];
            }
        }
        return Matrices.wrap(entries);
    }

    /** From the coordinates that start at an index. */
    static RealMatrix unpack(double[] x, int from) {
        int size = size(x.length - from);
        double[][] entries = new double[size][size];
        for (int i = 0, k = from; i < size; i++) {
            entries[i][i] = x[k++];
            for (int j = i + 1; j < size; j++) {
                entries[i][j] = x[k++] / ROOT_2;
                entries[j][i] = entries[i][j];
            }
        }
        return Matrices.wrap(entries);
    }

    static RealMatrix unpack(double[] x) {
        return unpack(x, 0);
    }

    /** Takes the symmetric part. */
    static double[] pack(RealMatrix matrix) {
        double[][] rows = Matrices.rows(matrix);
        int size = matrix.getRowDimension();
        double[] x = new double[length(size)];
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                x[k++] = i == j ? rows[i][i] : (rows[i][j] / 2 + rows[j][i] / 2) * ROOT_2;
            }
        }
        return x;
    }

    static double[] identity(int length, double times) {
        return pack(MatrixUtils.createRealIdentityMatrix(size(length)).scalarMultiply(times));
    }

    /** From entries row by row that start at an index; the symmetric part. */
    static RealMatrix typed(double[] entries, int from) {
        int size = (int) Math.sqrt(entries.length - from);
        Entries given = (i, j) -> entries[from + i * size + j];
        return of(size, (i, j) -> given.at(i, j) + (given.at(j, i) - given.at(i, j)) / 2);
    }

    static double[] entries(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
    }

    static RealMatrix abs(RealMatrix matrix) {
        return Matrices.wrap(Matrices.abs(Matrices.rows(matrix)));
    }

    /** {@link DefiniteMatrix#noise} in coordinates. */
    static double[] noise(double[] x) {
        int size = size(x.length);
        double[] roots = Vectors.of(size, i -> Math.sqrt(Math.abs(x[i * size - length(i) + i])));
        double[] noise = new double[x.length];
        for (int i = 0, k = 0; i < size; i++) {
            double own = Factorisations.roundings(size) * roots[i];
            noise[k++] = own * roots[i];
            for (int j = i + 1; j < size; j++) {
                noise[k++] = ROOT_2 * own * roots[j];
            }
        }
        return noise;
    }

    /** How far rounding, and taking the symmetric part, can have moved each of the entries that start at an index. */
    static RealMatrix rounding(double[] entries, int from) {
        int size = (int) Math.sqrt(entries.length - from);
        return of(size, (i, j) -> {
            double entry = entries[from + i * size + j];
            return Vectors.rounding(entry) * (entry == entries[from + j * size + i] ? 1 : 2);
        });
    }
}
