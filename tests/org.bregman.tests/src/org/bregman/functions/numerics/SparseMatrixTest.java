package org.bregman.functions.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Entries in any order, beside the full matrix that they add up to. */
class SparseMatrixTest {
    @Test
    void entriesAreSortedSummedAndFreedOfZeros() {
        Random random = new Random(1);
        double[][] full = new double[9][7];
        SparseMatrix.Builder entries = new SparseMatrix.Builder(9, 7);
        for (int k = 0; k < 90; k++) {
            int i = random.nextInt(1, 8);
            int j = random.nextInt(7);
            int value = random.nextInt(-2, 3);
            full[i][j] += value;
            entries.add(i, j, value);
        }
        SparseMatrix matrix = entries.build();
        assertTrue(matrix.isWellFormed());
        assertArrayEquals(full, matrix.full());
        assertEquals(SparseMatrix.of(full, 7), matrix);
        double[] x = {1, -2, 3, -4, 5, -6, 7};
        assertArrayEquals(Matrices.times(full, x), Vectors.of(9, i -> matrix.dot(i, x)), 0);
        assertThrows(IllegalArgumentException.class, () -> entries.add(0, 7, 1));
        assertFalse(new SparseMatrix(2, new int[] {0, 2}, new int[] {1, 0}, new double[2]).isWellFormed());
    }
}
