package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranks and solutions of matrices that are built with a known rank, in units that differ by 200 orders. */
class EliminationTest {
    private static double[][] ofRank(int rows, int columns, int rank, Random random) {
        double[][] left = Matrices.of(
                rows,
                i -> i < rank
                        ? Vectors.unit(rank, i)
                        : random.doubles(rank, -1, 1).toArray());
        double[] units = Vectors.of(columns, j -> Math.pow(10, random.nextInt(-100, 100)));
        double[][] right = Matrices.of(rank, k -> Vectors.of(columns, j -> random.nextGaussian() * units[j]));
        return Matrices.product(left, right, columns);
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 2", "8, 5, 5", "4, 300, 3", "70, 90, 60", "2000, 4, 3", "2000, 4, 4"})
    void theRankDoesNotDependOnUnits(int rows, int columns, int rank) {
        Random random = new Random(rows + columns);
        for (int k = 0; k < 5; k++) {
            double[][] a = ofRank(rows, columns, rank, random);
            double[] noise = Vectors.of(columns, j -> rank * Vectors.EPS * Vectors.max(rows, i -> Math.abs(a[i][j])));
            assertEquals(
                    rank,
                    Elimination.of(NoisyRows.of(a, Matrices.of(rows, i -> noise), columns))
                            .rank());
        }
    }

    @Test
    void aRowCountsOnlyIfItStandsAboveItsNoise() {
        double[][] a = {{1, 1}, {1, 1 + 1e-9}};
        Echelon sure = Elimination.of(NoisyRows.rounded(a, 2));
        Echelon unsure = Elimination.of(NoisyRows.of(a, new double[][] {{0, 1e-9}, {0, 1e-9}}, 2));
        assertEquals(2, sure.rank());
        assertEquals(1, unsure.rank());
        assertTrue(unsure.dependenceNoise() > 0);
    }

    @Test
    void solutionsAndTheNullSpaceSatisfyTheEquationsUnderAnyPivots() {
        double[][] a = {{2, 1, -1, 3}, {1, 3, 2, 0}, {3, 4, 1, 3}};
        double[] b = {1, 2, 3};
        NoisyRows rows = NoisyRows.rounded(a, 4);
        double[] weights = {1, 1, 1e6, 1e9};
        for (Echelon form : List.of(
                Elimination.of(rows), Elimination.of(rows).favouring(weights), Elimination.weighted(rows, weights))) {
            assertArrayEquals(b, Matrices.times(a, form.solve(b)), 1e-14);
            assertEquals(2, form.nullSpace().size());
            form.nullSpace().forEach(v -> assertArrayEquals(new double[3], Matrices.times(a, v), 1e-14));
        }
        assertArrayEquals(
                new boolean[] {false, false, true, true},
                Elimination.weighted(rows, weights).marks(true));
    }

    @Test
    void aContradictionIsToldFromRounding() {
        double[][] a = {{1, 2}, {2, 4}};
        Echelon form = Elimination.of(NoisyRows.rounded(a, 2));
        double[] noise = {1e-16, 1e-16};
        assertFalse(form.inconsistency(new double[] {1, 2 + 4e-16}, noise, i -> a[i])
                .isReal());
        assertTrue(form.inconsistency(new double[] {1, 2 + 1e-13}, noise, i -> a[i])
                .isReal());
    }

    /** The bound of each row is far too wide, as that of a product is, so only the noise itself can tell. */
    @ParameterizedTest
    @CsvSource({"1, 120, false", "1e-9, 120, true", "1e-14, 119, false"})
    void aLargeMatrixIsJudgedByItsNoiseAndNotByItsBound(double lift, int rank, boolean close) {
        int n = 120;
        Random random = new Random(3);
        double[][] a = Matrices.of(
                n,
                i -> Vectors.plus(
                        Vectors.unit(n, i), 0.01, random.doubles(n, -1, 1).toArray()));
        a[n - 1] = Vectors.plus(Vectors.plus(a[0], 1, a[1]), lift, Vectors.unit(n, n - 1));
        NoisyRows sharp = NoisyRows.of(a, Matrices.of(n, i -> Vectors.filled(n, 1e-13)), n);
        Echelon form = Elimination.of(new LooselyBounded(sharp));
        assertEquals(rank, form.rank());
        assertEquals(close, form.margin() < Elimination.COMFORTABLE);
    }

    private record LooselyBounded(NoisyRows rows) implements NoisyRows {
        @Override
        public int count() {
            return rows.count();
        }

        @Override
        public int width() {
            return rows.width();
        }

        @Override
        public double[] row(int i) {
            return rows.row(i);
        }

        @Override
        public void addNoise(double[] target, double weight, int i) {
            rows.addNoise(target, weight, i);
        }

        @Override
        public double noiseBound(int i) {
            return 1e-4;
        }
    }
}
