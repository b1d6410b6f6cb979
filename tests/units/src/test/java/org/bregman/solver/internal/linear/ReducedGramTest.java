package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ways to the inverse, against a singular value decomposition and a closed form. */
class ReducedGramTest {
    private static double[][] inverse(double[][] rows) {
        int[] all = Indices.upTo(rows.length);
        NoisyRows source = NoisyRows.rounded(rows, rows[0].length);
        return ReducedGram.inverse(new Echelon(source, all, all, rows, rows, 1, 0))
                .rows();
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 1", "60, 0, 1", "60, 1, 16", "60, 15, 1", "60, 15, 16", "60, 40, 1"})
    void itIsTheInverseOfTheRowsProducts(int rank, int free, double size) {
        Random random = new Random(rank + free);
        double[][] rows = Matrices.of(
                rank, k -> Vectors.of(rank + free, j -> j >= rank ? size * random.nextGaussian() : j == k ? 1 : 0));
        RealMatrix solver = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .getInverse();
        RealMatrix expected = solver.transpose().multiply(solver);
        assertEquals(
                0,
                expected.subtract(MatrixUtils.createRealMatrix(inverse(rows))).getNorm(),
                1e-11);
    }

    /** The identity would leave nothing of the entry 1/(1 + 10²⁰). */
    @Test
    void aHugeEntryKeepsTheDigitsOfItsRow() {
        double[][] rows = Matrices.of(60, k -> Vectors.unit(61, k));
        rows[7][60] = 1e10;
        assertEquals(1e-20, inverse(rows)[7][7], 1e-35);
    }

    /** Reduced rows whose free columns start at a place, and whose entries there are off by the noise. */
    private static Echelon reduced(int firstFree, double noise, long seed) {
        Random random = new Random(seed);
        int[] pivots = Indices.where(62, j -> j < firstFree || j >= firstFree + 2);
        double[][] rows = Matrices.of(60, k -> Vectors.unit(62, pivots[k]));
        for (double[] row : rows) {
            row[firstFree] = random.nextGaussian();
            row[firstFree + 1] = random.nextGaussian();
        }
        NoisyRows source = NoisyRows.of(rows, Matrices.of(60, k -> Vectors.filled(62, noise)), 62);
        return new Echelon(source, Indices.upTo(60), pivots, rows, Matrices.identity(60), 1, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 30})
    void theProductsOfTwoSetsAreInvertedWhateverPivotsTheyShare(int firstFree) {
        Echelon normals = reduced(10, 0, 1);
        Echelon hull = reduced(firstFree, 0, 2);
        ReducedGram.Crossed crossed = ReducedGram.crossed(normals, hull, 1e-15).orElseThrow();
        double[][] products = Matrices.gram(normals.reduced(), Matrices.pick(hull.reduced(), crossed.partners()));
        assertEquals(
                0, Matrices.maxAbs(Matrices.plus(crossed.inverse().times(products), -1, Matrices.identity(60))), 1e-10);
    }

    @Test
    void productsThatNoiseCouldMakeSingularAreLeftToTheElimination() {
        assertEquals(Optional.empty(), ReducedGram.crossed(reduced(10, 1e-7, 1), reduced(30, 0, 2), 1e-15));
        assertEquals(Optional.empty(), ReducedGram.crossed(reduced(10, 0, 1), reduced(30, 1e-7, 2), 1e-15));
    }
}
