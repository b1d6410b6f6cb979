package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the inverse of the bordered Gram matrix, from Commons Math. */
class NearlyDiagonalTest {
    private static final int SIZE = 200;

    private final Random random = new Random(1);

    /** Rows with a peak each, in any order and of either sign. The rest sums to about the spill, in so many entries beside a common part. */
    private double[][] points(double spill, int entries) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < SIZE; k++) {
            double[] row = Vectors.filled(SIZE, -1.0 / SIZE);
            for (int next = 1; next <= entries; next++) {
                row[(k + next) % SIZE] += spill * random.nextDouble(2) / entries;
            }
            row[k] += random.nextDouble(0.9, 1.1) * (k % 7 == 0 ? -1 : 1);
            rows.add(row);
        }
        Collections.shuffle(rows, random);
        return rows.toArray(double[][]::new);
    }

    private static double[][] response(double[][] points) {
        double[][] gram = Matrices.gram(points, points);
        double[][] bordered = Matrices.of(
                SIZE + 1, k -> Vectors.of(SIZE + 1, l -> k < SIZE && l < SIZE ? gram[k][l] : k == l ? 0 : 1));
        return MatrixUtils.inverse(MatrixUtils.createRealMatrix(bordered))
                .getSubMatrix(0, SIZE - 1, 0, SIZE - 1)
                .getData();
    }

    private static void assertBounds(double[] exact, double[] bounds, double factor) {
        for (int k = 0; k < SIZE; k++) {
            double ratio = bounds[k] / exact[k];
            assertTrue(ratio > 1 - 1e-4 && ratio < factor, k + ": " + ratio);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.05, 1", "0.06, 3", "0.1, 20", "0.05, 199", "0.4, 199"})
    void theBoundsHoldAndAreNearlyReached(double spill, int entries) {
        double[][] scaled = points(spill, entries);
        double[] units = Vectors.of(SIZE, j -> Math.scalb(1.0, random.nextInt(-30, 30)));
        double[][] given = Matrices.map(scaled, row -> Vectors.of(SIZE, j -> row[j] / units[j]));
        NearlyDiagonal bounds = NearlyDiagonal.of(given, units).orElseThrow();
        double[][] response = response(scaled);
        double[][] toMean = Matrices.transpose(Products.of(response, given));
        double[] noise = random.doubles(SIZE, 1, 1.5).toArray();
        assertBounds(Matrices.absTimes(response, noise), bounds.ofWeights(noise), 1.6);
        assertBounds(Matrices.absTimes(toMean, noise), bounds.ofCombination(noise), 1.06);
        double[] misses = random.doubles(SIZE, -1, 1).toArray();
        assertArrayEquals(
                Vectors.timesEach(Matrices.times(toMean, misses), units),
                Vectors.timesEach(bounds.combination(misses), units),
                1e-4);
    }

    @Test
    void otherPointsAreRefused() {
        double[] ones = Vectors.filled(SIZE, 1);
        assertEquals(Optional.empty(), NearlyDiagonal.of(points(0.3, 2), ones));
        assertEquals(Optional.empty(), NearlyDiagonal.of(Arrays.copyOf(points(0, 1), SIZE - 1), ones));
        double[][] twins = points(0, 1);
        twins[3] = twins[4];
        assertEquals(Optional.empty(), NearlyDiagonal.of(twins, ones));
        for (double unit : new double[] {0, 2, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertEquals(Optional.empty(), NearlyDiagonal.of(points(0, 1), Vectors.of(SIZE, j -> j == 5 ? unit : 1)));
        }
    }
}
