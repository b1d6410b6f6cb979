package org.bregman.families;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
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

    static RealMatrix of(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                entries[i][j] = entry.applyAsDouble(i, j);
                entries[j][i] = entries[i][j];
            }
        }
        return new Array2DRowRealMatrix(entries, false);
    }

    /** From the coordinates that start at an index. */
    static RealMatrix unpack(double[] x, int from) {
        int size = size(x.length - from);
        return of(size, (i, j) -> x[from + i * size - length(i) + j] / (i.equals(j) ? 1 : ROOT_2));
    }

    static RealMatrix unpack(double[] x) {
        return unpack(x, 0);
    }

    /** Takes the symmetric part. */
    static double[] pack(RealMatrix matrix) {
        int size = matrix.getRowDimension();
        double[] x = new double[length(size)];
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                x[k++] = i == j
                        ? matrix.getEntry(i, i)
                        : (matrix.getEntry(i, j) / 2 + matrix.getEntry(j, i) / 2) * ROOT_2;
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
        return of(
                size,
                (i, j) -> entries[from + i * size + j]
                        + (entries[from + j * size + i] - entries[from + i * size + j]) / 2);
    }

    static double[] entries(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
    }

    static RealMatrix abs(RealMatrix matrix) {
        return new Array2DRowRealMatrix(
                Arrays.stream(matrix.getData()).map(Symmetric::abs).toArray(double[][]::new), false);
    }

    static double[] abs(double[] x) {
        return Arrays.stream(x).map(Math::abs).toArray();
    }

    /** An error bound with so many roundings of the value added. */
    static double[] widened(double[] errors, double roundings, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> errors[j] + roundings * (Vectors.EPS * Math.abs(values[j]) + Double.MIN_VALUE))
                .toArray();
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
