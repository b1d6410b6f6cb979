package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both ways to the inverse, against a singular value decomposition and a closed form. */
class ReducedGramTest {
    private static double[][] inverse(double[][] rows) {
        int[] all = Indices.upTo(rows.length);
        NoisyRows source = NoisyRows.rounded(rows, rows[0].length);
        return ReducedGram.inverse(new Echelon(source, all, all, rows, rows, 1, 0), rows);
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 1", "60, 0, 1", "60, 1, 16", "60, 15, 1", "60, 15, 16", "60, 40, 1"})
    void itIsTheInverseOfTheRowsProducts(int rank, int free, double size) {
        Random random = new Random(rank + free);
        double[][] rows = Matrices.of(
                rank, k -> Vectors.of(rank + free, j -> j >= rank ? size * random.nextGaussian() : j == k ? 1 : 0));
        RealMatrix solver =
                new SingularValueDecomposition(Matrices.wrap(rows)).getSolver().getInverse();
        RealMatrix expected = solver.transpose().multiply(solver);
        assertEquals(0, expected.subtract(Matrices.wrap(inverse(rows))).getNorm(), 1e-11);
    }

    /** The identity would leave nothing of the entry 1/(1 + 10²⁰). */
    @Test
    void aHugeEntryKeepsTheDigitsOfItsRow() {
        double[][] rows = Matrices.of(60, k -> Vectors.unit(61, k));
        rows[7][60] = 1e10;
        assertEquals(1e-20, inverse(rows)[7][7], 1e-35);
    }
}
