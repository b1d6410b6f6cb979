package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Triangles;
import org.bregman.functions.numerics.Vectors;
import org.bregman.registry.FunctionRegistry;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.solver.internal.work.Reusable;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways for large problems, against values that come another way. */
class LargeTest {
    private static double[][] random(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static void assertClose(RealMatrix expected, double[][] got, double tolerance) {
        assertEquals(0, expected.subtract(MatrixUtils.createRealMatrix(got)).getNorm(), tolerance * expected.getNorm());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 33, 70, 131})
    void productsAndFactorisationsAgreeWithCommonsMath(int n) {
        double[][] a = random(n, 2 * n + 300, n);
        RealMatrix square = MatrixUtils.createRealMatrix(a)
                .multiply(MatrixUtils.createRealMatrix(a).transpose());
        assertClose(square, Gram.of(a, a), 1e-14);
        assertClose(square, Gram.of(a, Matrices.copy(a)), 1e-14);
        double[][] lower = Triangles.cholesky(square.getData(), 0).orElseThrow();
        assertClose(new CholeskyDecomposition(square, 1, 0).getL(), lower, 1e-13);
        assertClose(MatrixUtils.inverse(square), Products.square(Triangles.invert(lower), Products.Shape.LOWER), 1e-12);
        assertClose(MatrixUtils.inverse(square), Factorisations.invertDefinite(square.getData()), 1e-12);
        Spectrum spectrum = Spectrum.of(square.getData());
        assertArrayEquals(new EigenDecomposition(square).getRealEigenvalues(), spectrum.values(), 2 * spectrum.noise());
        assertClose(square.multiply(square), spectrum.map(t -> t * t), 1e-13);
        assertEquals(Optional.empty(), Triangles.cholesky(square.getData(), 1.001 * spectrum.least()));
    }

    @Test
    void eigenvaluesMayRepeatVanishOrDifferWidely() {
        double[][] ones = Stream.generate(
                        () -> DoubleStream.generate(() -> 1).limit(40).toArray())
                .limit(40)
                .toArray(double[][]::new);
        Spectrum spectrum = Spectrum.of(ones);
        assertArrayEquals(Vectors.times(40, Vectors.unit(40, 0)), spectrum.values(), spectrum.noise());
        assertArrayEquals(
                new double[] {1e200, 1, 0},
                Spectrum.of(MatrixUtils.createRealDiagonalMatrix(new double[] {1, 0, 1e200})
                                .getData())
                        .values());
    }

    private static void assertCovered(Center center, Digits digits) {
        Center.Unique c = Expect.unique(center);
        List<BigDecimal> exact =
                assertInstanceOf(Digits.Known.class, digits, digits::toString).coordinates();
        for (int j = 0; j < exact.size(); j++) {
            assertEquals(exact.get(j).doubleValue(), c.coordinate(j), c.coordinateError(j));
        }
        assertTrue(c.errorEstimate() < 1e-9 * Vectors.norm(c.point()), c::toString);
    }

    private static IntFunction<BigDecimal[][]> exact(double[][] points) {
        return digits -> Arrays.stream(points)
                .map(q -> Arrays.stream(q).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void aBallOnManyPointsIsWithinItsEstimate(Direction direction) {
        double[][] points = random(50, 52, 1);
        IntStream.range(0, 50)
                .forEach(i -> Arrays.setAll(points[i], j -> (i == j ? 1 : 0) + (1.5 + points[i][j]) / 500));
        Analysis analysis = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, points);
        assertTrue(analysis.ball(direction).support().size() >= 32);
        assertCovered(analysis.ball(direction).center(), analysis.ballDigits(direction, exact(points), 20));
    }

    @Test
    void aFitOfManyPointsIsWithinItsEstimate() {
        double[][] points = random(1200, 2, 2);
        Arrays.stream(points).forEach(q -> Arrays.setAll(q, j -> q[j] + 2));
        Analysis analysis = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, points);
        for (Direction direction : Direction.values()) {
            assertCovered(analysis.bestFit(direction), analysis.bestFitDigits(direction, exact(points), 20));
        }
    }

    /** From eigenvalues to the entries of the matrix with these eigenvectors. */
    private static UnaryOperator<double[]> inBasis(RealMatrix turn) {
        return q -> MathArrays.concatenate(Matrices.sandwich(
                turn.getData(), MatrixUtils.createRealDiagonalMatrix(q).getData()));
    }

    /** Diagonal matrices under log-det are points under Burg entropy, in whatever basis they are written. */
    @Test
    void largeMatricesAgreeWithTheirEigenvalues() {
        double[][] values = random(60, 16, 3);
        Arrays.stream(values).forEach(q -> Arrays.setAll(q, j -> Math.exp(q[j])));
        RealMatrix turn = new QRDecomposition(MatrixUtils.createRealMatrix(random(16, 16, 4))).getQ();
        UnaryOperator<double[]> matrix = inBasis(turn);
        Analysis turned = Solver.standard()
                .analyze(
                        FunctionRegistry.standard().create("log-det", Map.of()),
                        Arrays.stream(values).map(matrix).toArray(double[][]::new));
        for (Direction way : Direction.values()) {
            Center.Unique plain = Expect.unique(Solver.standard()
                    .analyze(StandardFunctions.BURG, values)
                    .ball(way)
                    .center());
            Center.Unique got = Expect.unique(turned.ball(way).center());
            assertEquals(plain.radius(), got.radius(), got.radiusError());
            assertEquals(0, Vectors.distance(matrix.apply(plain.point()), got.point()), got.errorEstimate());
            assertTrue(got.errorEstimate() < 1e-7, got::toString);
        }
    }

    /**
     * Many matrices hold these balls, so the weights place the center. The basis is Hadamard's, in which every entry is a double, and
     * the true center is that of the eigenvalues in high precision.
     */
    @ParameterizedTest
    @EnumSource(Direction.class)
    void aBallOnManyMatricesIsWithinItsEstimate(Direction direction) {
        int size = 64;
        double[][] values =
                Matrices.map(random(60, size, 6), q -> Vectors.map(q, t -> Math.rint(64 * Math.exp(t / 2))));
        RealMatrix turn = MatrixUtils.createRealMatrix(Matrices.of(
                size, i -> Vectors.of(size, j -> Integer.bitCount(i & j) % 2 == 0 ? 0.125 : -0.125)));
        UnaryOperator<double[]> matrix = inBasis(turn);
        Ball ball = Solver.standard()
                .analyze(FunctionRegistry.standard().create("log-det", Map.of()), Matrices.map(values, matrix))
                .ball(direction);
        assertTrue(ball.support().size() >= 10);
        Digits digits =
                Solver.standard().analyze(StandardFunctions.BURG, values).ballDigits(direction, exact(values), 20);
        double[] expected = matrix.apply(assertInstanceOf(Digits.Known.class, digits).coordinates().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray());
        Center.Unique center = Expect.unique(ball.center());
        for (int j = 0; j < expected.length; j++) {
            assertEquals(expected[j], center.coordinate(j), center.coordinateError(j));
        }
        assertTrue(center.errorEstimate() < 1e-8 * Vectors.norm(expected), center::toString);
    }

    /** The hull of a square table has one free column, and the classical center takes it over from the entropy's. */
    @Test
    void theCentersOfASquareTableAreWithinTheirEstimates() {
        double[][] points = random(50, 50, 7);
        IntStream.range(0, 50).forEach(i -> Arrays.setAll(points[i], j -> (i == j ? 1 : 0) + 2 + points[i][j] / 50));
        points[0][1] = 0;
        Analysis entropy = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, points);
        for (Operator operator : List.of(Operator.FORWARD, Operator.FORWARD_PSEUDO)) {
            assertCovered(entropy.center(operator), entropy.digits(operator, exact(points), 20));
        }
        Analysis alone = Solver.standard().analyze(StandardFunctions.ENERGY, points);
        Center shared = ((Reusable) entropy).underEnergy().center(Operator.FORWARD);
        assertCovered(shared, alone.digits(Operator.FORWARD, exact(points), 20));
    }

    /** Its hull and its equations have one free column each, so their products are inverted without an elimination. */
    @Test
    void theBackwardCenterOfASquareTableIsWithinItsEstimate() {
        double[][] points = random(50, 50, 8);
        IntStream.range(0, 50).forEach(i -> Arrays.setAll(points[i], j -> (i == j ? 1 : 0) + 2 + points[i][j] / 50));
        Analysis entropy = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, points);
        assertCovered(entropy.center(Operator.BACKWARD), entropy.digits(Operator.BACKWARD, exact(points), 20));
    }

    /**
     * A hundred binary symmetric channels side by side, whose weights are bounded without their Gram matrix. Each gets a share of the
     * input in proportion to e to the power of its own capacity.
     */
    @Test
    void aChannelWithLittleNoiseIsWithinItsEstimates() {
        int size = 200;
        double[] flips = Vectors.of(size, i -> (1 + i / 2 * 37 % 100) / 2048.0);
        double[][] channel =
                Matrices.of(size, i -> Vectors.of(size, j -> j == i ? 1 - flips[i] : j == (i ^ 1) ? flips[i] : 0));
        double[] powers = Vectors.map(flips, p -> Math.exp(p * Math.log(p) + (1 - p) * Math.log1p(-p)));
        double total = Vectors.sum(powers);
        Ball ball = Solver.standard()
                .analyze(StandardFunctions.NEGATIVE_ENTROPY, channel)
                .ball(Direction.FORWARD);
        Center.Unique center = Expect.unique(ball.center());
        assertEquals(Math.log(total), center.radius(), center.radiusError());
        assertEquals(size, ball.support().size());
        for (Ball.Contact contact : ball.support()) {
            int i = contact.pointIndex();
            assertEquals(powers[i] / total, contact.weight(), contact.weightError());
            assertEquals(powers[i] / total, center.coordinate(i), center.coordinateError(i));
            assertTrue(contact.weightError() < 1e-15 && center.coordinateError(i) < 1e-15);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.02, 1e-9})
    void singularValuesAgreeWithCommonsMath(double narrowest) {
        double[][] rows = Matrices.map(random(90, 4, 9), q -> new double[] {q[0], q[1], q[2], q[0] + narrowest * q[3]});
        double[] expected = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getSingularValues();
        Spectrum found = Factorisations.singular(rows);
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], found.values()[k], 1e-12 * expected[k]);
            assertEquals(expected[k], Vectors.norm(Matrices.times(rows, found.vectors()[k])), 1e-12);
        }
    }

    @Test
    void manyPointsOnOneSphereHaveItsCenter() {
        double[][] points = Arrays.stream(random(1500, 20, 5))
                .map(q -> Vectors.times(1 / Vectors.norm(q), q))
                .toArray(double[][]::new);
        Center.Unique center = Expect.unique(Solver.standard()
                .analyze(StandardFunctions.ENERGY, points)
                .ball(Direction.FORWARD)
                .center());
        assertTrue(
                Vectors.norm(center.point()) <= center.errorEstimate() && center.errorEstimate() < 1e-10,
                center::toString);
    }
}
