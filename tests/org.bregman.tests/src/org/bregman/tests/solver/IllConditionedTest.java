package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.registry.FunctionRegistry;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices that are nearly singular, or singular in a common subspace, against closed forms and their invariance. */
class IllConditionedTest {
    /** The radius of both balls of X and 2X in two variables, under Stein's loss. */
    private static final double DOUBLED = 0.119320202283;

    private static Tree solve(String points, String function, Object... options) {
        return Run.solved(
                points,
                Stream.concat(Stream.of("--function", function), Stream.of(options))
                        .toArray());
    }

    @Test
    void aSingleCenterIsNoFamily() {
        Tree center = solve("1.0000001,1,1,1.0000001;2.0000002,2,2,2.0000002", "log-det")
                .at("centers", "backward");
        assertEquals("unique", center.text("status"));
        assertEquals(DOUBLED, center.number("radius"), 1e-11);
        assertEquals(2 * Math.log(2), center.numbers("point")[1], center.number("errorEstimate"));
        assertTrue(center.number("errorEstimate") < 1e-6, center::toString);
    }

    @Test
    void matricesThatShareOnlyTheirRidgeHaveABall() {
        Tree ball = solve("1.0000001,-1,-1,1.0000001;2.0000001,-2,-2,2.0000001", "log-det")
                .at("balls", "forward");
        assertEquals(0.0596600969, ball.number("radius"), 1e-10);
        assertEquals(2, ball.items("support").size());
    }

    @Test
    void statesAreScaledByTheirTrace() {
        assertEquals(
                0.416495530700,
                solve("1,0,0,0;.5,.5,.5,.5", "von-neumann", "--normalize").number("balls", "forward", "radius"),
                1e-12);
    }

    @Test
    void statesThatDoNotSpanTheSpaceHaveTheirBallAndCentroid() {
        Tree result = solve("1,0,0,0,0,0,0,0,0;.36,.48,0,.48,.64,0,0,0,0", "von-neumann");
        assertEquals(0.500402423538, result.number("balls", "forward", "radius"), 1e-12);
        assertArrayEquals(
                new double[] {.68, .24, 0, .24, .32, 0, 0, 0, 0},
                result.numbers("centroids", "forward", "point"),
                1e-14);
    }

    private static RealMatrix random(int size, Random random) {
        return MatrixUtils.createRealMatrix(Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray())
                .limit(size)
                .toArray(double[][]::new));
    }

    private static double[] congruent(RealMatrix a, RealMatrix x) {
        RealMatrix moved = a.multiply(x).multiply(a.transpose());
        return Arrays.stream(moved.add(moved.transpose()).scalarMultiply(0.5).getData())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static List<Center> invariants(String function, RealMatrix a, List<RealMatrix> roots) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(a.getRowDimension());
        double[][] points = roots.stream()
                .map(root -> MathArrays.concatenate(
                        function.equals("gaussian") ? a.operate(root.getRow(0)) : new double[0],
                        congruent(a, root.multiply(root.transpose()).add(identity))))
                .toArray(double[][]::new);
        Analysis analysis =
                Solver.standard().analyze(FunctionRegistry.standard().create(function, Map.of()), points);
        return Stream.concat(
                        Stream.of(Operator.FORWARD, Operator.DUAL_BACKWARD).map(analysis::center),
                        Stream.of(Direction.values())
                                .flatMap(way -> Stream.of(analysis.ball(way).center(), analysis.centroid(way))))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void aCongruenceChangesNoRadiusBeyondItsEstimate(int orders) {
        Random random = new Random(orders * 7919L);
        int size = 2 + orders % 3;
        RealMatrix stretch = new QRDecomposition(random(size, random))
                .getQ()
                .multiply(MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, size)
                        .mapToDouble(j -> Math.pow(10, -orders * j / (size - 1.0) / 2))
                        .toArray()));
        for (String function : List.of("log-det", "gaussian")) {
            List<RealMatrix> roots = Stream.generate(() -> random(size, random))
                    .limit(2 + orders % 2)
                    .toList();
            List<Center> before = invariants(function, MatrixUtils.createRealIdentityMatrix(size), roots);
            List<Center> after = invariants(function, stretch, roots);
            for (int k = 0; k < before.size(); k++) {
                // A center that is missing, or far from the points and so worse conditioned, can be too close to call.
                if (before.get(k) instanceof Center.Unique near && near.radius() < 10
                        || !(after.get(k) instanceof Center.Undecided)) {
                    assertEquals(before.get(k).status(), after.get(k).status(), function + k + before.get(k));
                }
                if (before.get(k) instanceof Center.Unique a && after.get(k) instanceof Center.Unique b) {
                    assertEquals(a.radius(), b.radius(), a.radiusError() + b.radiusError(), function + k);
                    assertTrue(b.radiusError() < 1e-11 * Math.pow(10, orders) * (1 + b.radius()), b::toString);
                }
            }
        }
    }
}
