package org.bregman.io.read.binary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.table.CellGrid;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** Points from a format that holds nothing but numbers. */
final class NumberArray {
    private NumberArray() {}

    /** An array of zeros, unless it would be empty or past the size limit. */
    static double[][] of(long rows, long columns) {
        if (rows <= 0 || columns <= 0) {
            throw new InputException("the matrix is empty.");
        }
        PointTable.requireSize((long) ((double) rows * columns));
        return new double[(int) rows][(int) columns];
    }

    static PointTable table(double[][] points) {
        return PointTable.of(Arrays.stream(points).map(NumberArray::row).toList());
    }

    /** A value that is not finite stays as text, for the check of the cells that are used. */
    private static Row row(double[] point) {
        Checkpoint.pass();
        return Vectors.isFinite(point)
                ? Row.of("", point)
                : Row.of("", Arrays.stream(point).mapToObj(Decimals::exact).toList());
    }

    /** The imaginary parts are null for real numbers. */
    static PointTable table(double[][] real, double @Nullable [][] imaginary) {
        if (imaginary == null || Matrices.maxAbs(imaginary) == 0) {
            return table(real);
        }
        PointTable.requireSize(2L * real.length * real[0].length);
        return PointTable.of(IntStream.range(0, real.length)
                .mapToObj(i -> Row.of(
                        "",
                        IntStream.range(0, real[i].length)
                                .mapToObj(j -> Double.isNaN(real[i][j] + imaginary[i][j])
                                        ? "NaN"
                                        : Decimals.complex(Decimals.exact(real[i][j]), Decimals.exact(imaginary[i][j])))
                                .toList(),
                        CellGrid.unknown(real[i].length)))
                .toList());
    }
}
