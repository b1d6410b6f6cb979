package org.bregman.tests.solver;

import static org.bregman.functions.StandardFunctions.BURG;
import static org.bregman.functions.StandardFunctions.ENERGY;
import static org.bregman.functions.StandardFunctions.FERMI_DIRAC;
import static org.bregman.functions.StandardFunctions.NEGATIVE_ENTROPY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets at the edges of what doubles can say, large sets, and functions that misbehave. */
class EdgeTest {
    private static Analysis analyze(LegendreFunction f, String... points) {
        return Solver.standard().analyze(f, PointTable.typed(points).values());
    }

    private static void allAreAt(double[][] points, double coordinate) {
        Solver.standard()
                .analyze(ENERGY, points)
                .centers(Operator.FOUR)
                .values()
                .forEach(center -> {
                    for (double t : Expect.unique(center).point()) {
                        assertEquals(coordinate, t, 1e-9);
                    }
                });
    }

    @Test
    void cubesSimplicesAndCirclesHaveTheirKnownCenters() {
        allAreAt(
                IntStream.range(0, 4096)
                        .mapToObj(i -> IntStream.range(0, 12)
                                .mapToDouble(j -> i >> j & 1)
                                .toArray())
                        .toArray(double[][]::new),
                .5);
        allAreAt(IntStream.range(0, 15).mapToObj(i -> Vectors.unit(15, i)).toArray(double[][]::new), 1.0 / 15);
        allAreAt(
                IntStream.range(0, 10_000)
                        .mapToObj(i -> new double[] {1e5 * Math.cos(i), 1e5 * Math.sin(i)})
                        .toArray(double[][]::new),
                0);
    }

    @Test
    void onePointOffACircleLeavesNoCenter() {
        double[][] points = IntStream.range(0, 10_000)
                .mapToObj(i -> new double[] {Math.cos(i), Math.sin(i)})
                .toArray(double[][]::new);
        points[7777][0] += 1e-11;
        Expect.empty(
                Center.Reason.INCONSISTENT,
                Solver.standard().analyze(ENERGY, points).center(Operator.BACKWARD));
    }

    /** These sizes take the paths for wide matrices and the second thread. */
    @ParameterizedTest
    @CsvSource({"10,100", "20,30000", "70,900", "150,151", "40,39"})
    void largeSetsAreEquidistantFromTheirCenters(int count, int dimension) {
        Random random = new Random(count);
        double[][] points = Stream.generate(
                        () -> random.doubles(dimension, 1, 1.1).toArray())
                .limit(count)
                .toArray(double[][]::new);
        Analysis analysis = Solver.standard().analyze(NEGATIVE_ENTROPY, points);
        analysis.centers(Operator.FOUR);
        for (Operator operator : List.of(Operator.FORWARD, Operator.FORWARD_PSEUDO, Operator.DUAL_BACKWARD)) {
            Center.Unique center = Expect.unique(analysis.center(operator));
            for (double[] q : points) {
                double distance = operator == Operator.DUAL_BACKWARD
                        ? NEGATIVE_ENTROPY.distance(center.point(), q)
                        : NEGATIVE_ENTROPY.distance(q, center.point());
                assertEquals(center.radius(), distance, 1e-11 * distance);
            }
        }
    }

    @Test
    void dependenceIsJudgedAgainstTheNoiseInTheData() {
        Expect.empty(
                Center.Reason.INCONSISTENT,
                analyze(ENERGY, "0.1 0.3", "0.2 0.6", "0.3 0.9").center(Operator.FORWARD));
        assertFalse(Expect.unique(analyze(ENERGY, "0.1 0.3", "0.2 0.6", "0.3 0.9000000000001")
                        .center(Operator.FORWARD))
                .closeCalls()
                .isEmpty());
        assertEquals(
                List.of(),
                analyze(ENERGY, "0 0", "1e-200 0", "0 1e-200")
                        .center(Operator.FORWARD)
                        .closeCalls());
    }

    @Test
    void aCenterThatDoesNotFitADoubleIsGivenByItsGradient() {
        Center.Unique huge = Expect.unique(analyze(NEGATIVE_ENTROPY, "1000").center(Operator.FORWARD_PSEUDO));
        assertTrue(huge.overflows());
        assertArrayEquals(new double[] {1000}, huge.dualPoint().orElseThrow());
        Center.Unique edge = Expect.unique(
                analyze(FERMI_DIRAC, "0.1 0.1", "0.5 0.5001", "0.9 0.9").center(Operator.FORWARD));
        assertArrayEquals(new double[] {1, 0}, edge.point());
        assertTrue(edge.dualPoint().orElseThrow()[0] > 1000);
    }

    @Test
    void aCenterWithinNoiseOfTheBoundaryIsOnIt() {
        assertArrayEquals(
                new double[2],
                Expect.unique(analyze(NEGATIVE_ENTROPY, "1 3", "2 2", "3 1").center(Operator.BACKWARD_PSEUDO))
                        .point());
    }

    @Test
    void everyMemberOfAFamilyIsEquidistant() {
        String[] points = {"1 2 1", "4 2 2", "2 1 2", "2 4 1"};
        Center.Family family = assertInstanceOf(
                Center.Family.class, analyze(NEGATIVE_ENTROPY, points).center(Operator.BACKWARD));
        double[] member = Vectors.plus(family.point(), 1e-2, family.directions().get(0));
        DoubleSummaryStatistics distances = Stream.of(PointTable.typed(points).values())
                .mapToDouble(q -> NEGATIVE_ENTROPY.distance(member, q))
                .summaryStatistics();
        assertEquals(distances.getMin(), distances.getMax(), 1e-14);
    }

    @Test
    void aMisplacedPointIsNamed() {
        Center.Undefined why = assertInstanceOf(
                Center.Undefined.class, analyze(BURG, "1 1", "1 1", "2 -3").center(Operator.FORWARD));
        assertEquals(2, why.pointIndex());
        assertEquals(OptionalInt.of(1), why.coordinateIndex());
        assertInstanceOf(
                Center.Undefined.class, analyze(NEGATIVE_ENTROPY, "1 0", "2 3").center(Operator.BACKWARD));
        Expect.unique(analyze(NEGATIVE_ENTROPY, "1 0", "2 3").center(Operator.FORWARD));
    }

    @Test
    void digitsAreThoseOfThePointsAsTyped() {
        PointTable points = PointTable.typed("1/3", "2/3");
        Digits digits = Solver.standard()
                .analyze(NEGATIVE_ENTROPY, points.values())
                .digits(Operator.FORWARD, points::exact, 100);
        assertEquals(
                Coordinates.exact("4/(3*e)", 120).round(new MathContext(100)),
                assertInstanceOf(Digits.Known.class, digits).coordinates().get(0));
    }

    @Test
    void pointsThatAreCocircularOnlyAsDoublesGetNoDigits() {
        PointTable points = PointTable.typed("0 0", "1 0", "0 1", "1 1.00000000000000000001");
        Digits digits = Solver.standard().analyze(ENERGY, points.values()).digits(Operator.FORWARD, points::exact, 30);
        Expect.mentions(assertInstanceOf(Digits.Unavailable.class, digits).message(), "not exactly as typed");
    }

    @Test
    void projectionsHaveTheirClosedForms() {
        double[] y = {1, 2, 5};
        AffineSubspace simplex = new AffineSubspace.Solving(new double[][] {{1, 1, 1, 1}});
        AffineSubspace diagonal = new AffineSubspace.SpannedBy(new double[][] {{1, 1, 1}});
        Solver solver = Solver.standard();
        assertArrayEquals(
                new double[] {.125, .25, .625},
                ((Projection.Found) solver.projectBackward(NEGATIVE_ENTROPY, y, simplex)).point(),
                1e-15);
        assertEquals(
                Math.cbrt(10),
                ((Projection.Found) solver.projectBackward(NEGATIVE_ENTROPY, y, diagonal)).point()[1],
                1e-15);
        assertEquals(
                8.0 / 3, ((Projection.Found) solver.projectForward(NEGATIVE_ENTROPY, y, diagonal)).point()[1], 1e-15);
        assertEquals(
                0,
                ((Projection.Found) solver.projectBackward(
                                NEGATIVE_ENTROPY,
                                new double[] {3, 2.8},
                                new AffineSubspace.SpannedBy(new double[][] {{1, 0}, {0, 1}})))
                        .distance());
        assertEquals("stationary", solver.projectForward(BURG, y, diagonal).status());
        assertEquals(
                "empty",
                solver.projectBackward(BURG, y, new AffineSubspace.Solving(new double[][] {{1, 1, 1, -1}}))
                        .status());
        assertEquals(
                "empty",
                solver.projectBackward(BURG, y, new AffineSubspace.Solving(new double[][] {{1, 1, 1, 1}, {2, 2, 2, 3}}))
                        .status());
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(
                    CancellationException.class,
                    () -> analyze(BURG, "1 2", "3 4").center(Operator.FORWARD));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
