package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.numerics.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both forms against Commons Math. */
class SquareMatrixTest {
    private final Random random = new Random(1);

    private double[][] random(int rows, int columns) {
        return Matrices.of(rows, k -> random.doubles(columns, -1, 1).toArray());
    }

    private static void assertClose(RealMatrix expected, double[][] got) {
        assertEquals(0, expected.subtract(MatrixUtils.createRealMatrix(got)).getNorm(), 1e-12 * expected.getNorm());
    }

    @Test
    void bothFormsOfAnInverseMultiplyAlike() {
        double[][] u = random(40, 3);
        double[][] v = random(40, 3);
        RealMatrix inverse = MatrixUtils.inverse(
                MatrixUtils.createRealMatrix(Matrices.plus(Matrices.identity(40), 1, Matrices.gram(u, v))));
        double[] units = random.doubles(40, 0.1, 10).toArray();
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(units);
        double[][] b = random(40, 35);
        for (SquareMatrix form : List.of(
                new SquareMatrix.Dense(inverse.getData()),
                SquareMatrix.NearIdentity.inverse(u, v).orElseThrow())) {
            assertClose(inverse, form.rows());
            assertArrayEquals(inverse.operate(units), form.times(units), 1e-10);
            assertClose(inverse.multiply(MatrixUtils.createRealMatrix(b)), form.times(b));
            assertClose(
                    scale.multiply(inverse).multiply(MatrixUtils.inverse(scale)),
                    form.inUnits(units).rows());
        }
        assertTrue(SquareMatrix.NearIdentity.inverse(u, v).orElseThrow().largestEntry()
                >= Matrices.maxAbs(inverse.getData()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-16, 1e-10})
    void aNearlySingularMatrixHasNone(double pivot) {
        double[][] u = {{1}, {0}, {0}};
        assertEquals(Optional.empty(), SquareMatrix.NearIdentity.inverse(u, Matrices.scaled(pivot - 1, u)));
    }
}
