package org.bregman.tests.solver;

import static java.lang.Math.E;
import static java.lang.Math.log;
import static org.bregman.functions.StandardFunctions.BURG;
import static org.bregman.functions.StandardFunctions.ENERGY;
import static org.bregman.functions.StandardFunctions.FERMI_DIRAC;
import static org.bregman.functions.StandardFunctions.NEGATIVE_ENTROPY;
import static org.bregman.solver.Operator.BACKWARD;
import static org.bregman.solver.Operator.BACKWARD_PSEUDO;
import static org.bregman.solver.Operator.FORWARD;
import static org.bregman.solver.Operator.FORWARD_PSEUDO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;

/** Every worked example of the paper against its closed form. */
class PaperTest {
    private static final double[][] CORNER = {{1, 1, 1}, {1, 2, 1}, {1, 1, 2}};
    private static final double[][] QUARTERS = {{.25, .25, .25}, {.25, .5, .25}, {.25, .25, .5}};
    private static final double[] X = {.3, .6, .7, .2};
    private static final double[] Y = {.5, .2, .4, .3};
    private static final double[] Z = {.8, .5, .6, .6};

    private static Center center(LegendreFunction f, Operator operator, double[]... points) {
        return Solver.standard().analyze(f, points).center(operator);
    }

    private static void isAt(Center center, double... expected) {
        assertArrayEquals(expected, Expect.unique(center).point(), 1e-14);
    }

    private static double sum(IntToDoubleFunction term) {
        return IntStream.range(0, X.length).mapToDouble(term).sum();
    }

    @Test
    void example38TwoPoints() {
        double alpha = sum(i -> Y[i] - X[i] - Y[i] * log(Y[i] / X[i])) / sum(i -> (X[i] - Y[i]) * log(Y[i] / X[i]));
        isAt(center(NEGATIVE_ENTROPY, BACKWARD, X, Y), Vectors.plus(Y, alpha, Vectors.minus(X, Y)));
    }

    @Test
    void example38ThreePoints() {
        isAt(center(NEGATIVE_ENTROPY, BACKWARD, X, Y, Z), byLinearSystem((x, q) -> log(q / x), (x, q) -> q - x));
        isAt(
                center(FERMI_DIRAC, BACKWARD, X, Y, Z),
                byLinearSystem((x, q) -> log(x / q * (1 - q) / (1 - x)), (x, q) -> log((1 - q) / (1 - x))));
    }

    /** Both of the example's systems have the rows Σ (p − x)·slope = Σ level − x·slope. */
    private static double[] byLinearSystem(DoubleBinaryOperator slope, DoubleBinaryOperator level) {
        List<double[]> others = List.of(Y, Z);
        double[][] matrix = others.stream()
                .map(q -> others.stream()
                        .mapToDouble(p -> sum(i -> (p[i] - X[i]) * slope.applyAsDouble(X[i], q[i])))
                        .toArray())
                .toArray(double[][]::new);
        double[] right = others.stream()
                .mapToDouble(q -> sum(i -> level.applyAsDouble(X[i], q[i]) - X[i] * slope.applyAsDouble(X[i], q[i])))
                .toArray();
        double[] c = new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
        return Vectors.plus(Vectors.plus(X, c[0], Vectors.minus(Y, X)), c[1], Vectors.minus(Z, X));
    }

    @Test
    void examples38And47UnderFermiDirac() {
        double t = (1 + (3 * log(3) - 4 * log(2)) / log(3)) / 4;
        isAt(center(FERMI_DIRAC, BACKWARD, QUARTERS), .25, t, t);
        isAt(center(FERMI_DIRAC, FORWARD, QUARTERS), .25, 16.0 / 43, 16.0 / 43);
    }

    @Test
    void examples39And48ThreePointsOnTheLine() {
        for (LegendreFunction f : List.of(NEGATIVE_ENTROPY, FERMI_DIRAC)) {
            Expect.empty(Center.Reason.INCONSISTENT, center(f, BACKWARD, new double[][] {{.1}, {.4}, {.8}}));
            Expect.empty(Center.Reason.INCONSISTENT, center(f, FORWARD, new double[][] {{0}, {.4}, {1}}));
        }
    }

    @Test
    void example311() {
        double[] x = {2, 3, 5, 4};
        double[] y = {3, 2, 6, 2};
        double alpha = sum(i -> x[i] - y[i] + log(y[i]) * log(y[i] / x[i])) / sum(i -> Math.pow(log(y[i] / x[i]), 2));
        isAt(
                center(NEGATIVE_ENTROPY, BACKWARD_PSEUDO, x, y),
                IntStream.range(0, 4)
                        .mapToDouble(i -> alpha * log(x[i]) + (1 - alpha) * log(y[i]))
                        .toArray());
    }

    @Test
    void example47ThreePoints() {
        for (SeparableFunction f : List.of(NEGATIVE_ENTROPY, FERMI_DIRAC)) {
            double[] p = Expect.unique(center(f, FORWARD, X, Y, Z)).point();
            for (double[] q : List.of(Y, Z)) {
                assertEquals(
                        f.value(q) - f.value(X),
                        sum(i -> (q[i] - X[i]) * log(f == FERMI_DIRAC ? p[i] / (1 - p[i]) : p[i])),
                        1e-14);
            }
        }
    }

    @Test
    void example48TwoPoints() {
        double x = .2;
        double y = .7;
        isAt(
                center(NEGATIVE_ENTROPY, FORWARD, new double[][] {{x}, {y}}),
                Math.exp((y * log(y) - x * log(x) + x - y) / (y - x)));
        isAt(center(NEGATIVE_ENTROPY, FORWARD, new double[][] {{0}, {y}}), y / E);
        isAt(
                center(FERMI_DIRAC, FORWARD, new double[][] {{x}, {y}}),
                1 / (1 + Math.exp((x * log(x) + (1 - x) * log(1 - x) - y * log(y) - (1 - y) * log(1 - y)) / (y - x))));
        isAt(center(FERMI_DIRAC, FORWARD, new double[][] {{0}, {1}}), .5);
    }

    @Test
    void example63HasNoPseudoCenter() {
        double[][] points = {{1, 2, 1}, {.5, 1.5, .5}, {1.5, 2.5, 1.5}};
        Expect.empty(Center.Reason.INCONSISTENT, center(ENERGY, BACKWARD, points));
        Center center = center(BURG, BACKWARD_PSEUDO, points);
        Expect.empty(Center.Reason.OUTSIDE_DOMAIN, center);
        assertArrayEquals(
                new double[] {-0.0556648, 10.711837, -0.0556648},
                ((Center.Empty) center).candidate().orElseThrow(),
                1e-6);
    }

    @Test
    void example63Mended() {
        double[][] points = {{1, 3}, {2, 2}, {3, 1}};
        Expect.empty(Center.Reason.INCONSISTENT, center(ENERGY, BACKWARD, points));
        isAt(center(BURG, BACKWARD_PSEUDO, points), 3 * log(4.0 / 3), 3 * log(4.0 / 3));
    }

    @Test
    void example64() {
        Operator.FOUR.forEach(operator -> isAt(center(ENERGY, operator, CORNER), 1, 1.5, 1.5));
        isAt(center(NEGATIVE_ENTROPY, BACKWARD, CORNER), 1, 1 / log(2), 1 / log(2));
        isAt(center(NEGATIVE_ENTROPY, BACKWARD_PSEUDO, CORNER), 0, 1 / log(2), 1 / log(2));
        isAt(center(NEGATIVE_ENTROPY, FORWARD, CORNER), 1, 4 / E, 4 / E);
        isAt(center(NEGATIVE_ENTROPY, FORWARD_PSEUDO, CORNER), E, 4 / E, 4 / E);
    }

    @Test
    void theRemarkAfterCorollary61NeedsItsHypothesis() {
        Analysis analysis = Solver.standard().analyze(BURG, new double[][] {{1, 2}});
        assertEquals(EquidistantSet.Status.NONEMPTY, analysis.backwardSet().status());
        assertEquals(EquidistantSet.Status.NONEMPTY, analysis.forwardSet().status());
        Expect.empty(Center.Reason.OUTSIDE_DOMAIN, analysis.center(BACKWARD_PSEUDO));
        Expect.empty(Center.Reason.OUTSIDE_DOMAIN, analysis.center(FORWARD_PSEUDO));
    }
}
