package org.bregman.io.read;

import org.bregman.base.InputException;
import org.bregman.functions.support.Checkpoint;
import org.bregman.model.PointTable;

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
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            for (int j = 0; j < points[i].length; j++) {
                if (!Double.isFinite(points[i][j])) {
                    throw new InputException("row " + (i + 1) + ", column " + (j + 1) + ": " + points[i][j]
                            + " is not a finite number.");
                }
            }
        }
        return PointTable.of(points);
    }

    static String stackNote(long count, long size) {
        return "Took each of the " + count + " matrices of " + size + " × " + size + " as a point, row by row.";
    }
}
