package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.FieldVector;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One far point must not make a table look flat, and a table that is flat but for its last digits must still be seen to be. */
class OutlierTest {
    static List<String> references() throws IOException {
        return Files.readAllLines(Checkout.data("outliers.jsonl"));
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("references")
    void theReferenceCasesAgree(String line) {
        BallReferenceTest.compare(line, Run.piped(line, "batch", "-").json());
    }

    @Test
    void aFitThatIsOutsideTheDomainIsEmpty() {
        Tree fit = Run.solved("0.00043,0.00042; 8.5,5.6; 5.5,4.0; 6.8,7.5", "--function", "burg")
                .at("fits", "backward");
        assertEquals("empty", fit.text("status"));
        assertArrayEquals(new double[] {-6.474, 6.332}, fit.numbers("candidate"), 1e-3);
    }

    /** Under the energy the fit of rational points is rational. */
    @ParameterizedTest
    @ValueSource(ints = {-15, -6, 4, 9, 15})
    void underTheEnergyItIsTheExactLeastSquaresSolution(int exponent) {
        Random random = new Random(exponent);
        for (int k = 0; k < 20; k++) {
            double[][] points = Matrices.of(
                    4 + k,
                    i -> Vectors.of(
                            2,
                            j -> Double.parseDouble(random.nextInt(100, 1000) + "e" + (i == 1 ? exponent - 2 : -2))));
            BigFraction[][] rows = new BigFraction[points.length][];
            BigFraction[] levels = new BigFraction[points.length];
            for (int i = 0; i < points.length; i++) {
                rows[i] = new BigFraction[] {typed(points[i][0]), typed(points[i][1]), BigFraction.ONE};
                levels[i] = rows[i][0].pow(2).add(rows[i][1].pow(2)).divide(2);
            }
            FieldMatrix<BigFraction> a = new Array2DRowFieldMatrix<>(rows);
            FieldVector<BigFraction> truth = new FieldLUDecomposition<>(
                            a.transpose().multiply(a))
                    .getSolver()
                    .solve(new ArrayFieldVector<>(a.preMultiply(levels)));
            Center.Unique fit = Expect.unique(
                    Solver.standard().analyze(StandardFunctions.ENERGY, points).bestFit(Direction.FORWARD));
            double[] center = Vectors.of(
                    2,
                    j -> new BigDecimal(truth.getEntry(j).getNumerator())
                            .divide(new BigDecimal(truth.getEntry(j).getDenominator()), MathContext.DECIMAL128)
                            .doubleValue());
            assertTrue(Vectors.distance(center, fit.point()) <= fit.errorEstimate(), fit::toString);
            assertTrue(fit.errorEstimate() < 1e-8 * Vectors.norm(center), fit::toString);
        }
    }

    private static BigFraction typed(double t) {
        BigDecimal decimal = BigDecimal.valueOf(t);
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
    }

    @Test
    void aSetInAPlaneButForItsLastDigitIsFittedInThatPlane() {
        Random random = new Random(1);
        double[][] points = Matrices.of(30, i -> {
            double a = random.nextDouble();
            double b = random.nextDouble();
            return Vectors.map(new double[] {a, b, 0.3 * a + 0.7 * b}, t -> Math.rint(1e4 * t) / 1e4);
        });
        Expect.mentions(
                Solver.standard()
                        .analyze(StandardFunctions.ENERGY, points)
                        .bestFit(Direction.FORWARD)
                        .message(),
                "in that plane");
    }
}
