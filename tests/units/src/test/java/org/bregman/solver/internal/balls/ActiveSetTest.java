package org.bregman.solver.internal.balls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.InputPoints;
import org.junit.jupiter.api.Test;

/** The weights of balls that are known in closed form, from a start on one wrong point. */
class ActiveSetTest {
    private static TrialWeights solved(LegendreFunction f, double[]... points) {
        WeightedMeans means = WeightedMeans.of(new InputPoints(ErrorModel.of(f), points), Direction.FORWARD);
        ActiveSet set = new ActiveSet(means, new int[] {0}, new double[] {1}, i -> 0);
        assertTrue(set.solve(trial -> Indices.upTo(points.length)));
        return set.trial();
    }

    private static double[] weights(TrialWeights trial, int count) {
        double[] all = new double[count];
        IntStream.range(0, trial.size()).forEach(k -> all[trial.indices()[k]] = trial.weights()[k]);
        return all;
    }

    @Test
    void anObtuseTriangleRestsOnItsLongSide() {
        TrialWeights ball =
                solved(StandardFunctions.ENERGY, new double[] {1, 0.5}, new double[] {0, 0}, new double[] {4, 0});
        assertArrayEquals(new double[] {0, 0.5, 0.5}, weights(ball, 3), 1e-14);
        assertEquals(2, ball.level(), 1e-14);
    }

    @Test
    void theZChannelHasItsCapacity() {
        TrialWeights ball = solved(
                StandardFunctions.NEGATIVE_ENTROPY, new double[] {0.7, 0.3}, new double[] {1, 0}, new double[] {0.5, 0.5
                });
        assertArrayEquals(new double[] {0, 0.6, 0.4}, weights(ball, 3), 1e-13);
        assertEquals(Math.log(1.25), ball.level(), 1e-15);
    }

    @Test
    void manyPointsOnOneCircleDoNotMakeItCycle() {
        double[][] circle = Matrices.of(60, k -> new double[] {Math.cos(k * Math.PI / 30), Math.sin(k * Math.PI / 30)});
        assertEquals(0.5, solved(StandardFunctions.ENERGY, circle).level(), 1e-14);
    }

    /** Rounded weights do not sum to 1, and no one point may pay for that. */
    @Test
    void theMeanOfManyPointsKeepsItsDigits() {
        int count = 999;
        WeightedMeans means = WeightedMeans.of(
                new InputPoints(ErrorModel.of(StandardFunctions.NEGATIVE_ENTROPY), Matrices.identity(count)),
                Direction.FORWARD);
        double[] weights = Vectors.filled(count, Math.nextUp(1.0 / count));
        double[] mean =
                Objects.requireNonNull(means.mean(Indices.upTo(count), weights)).point();
        assertArrayEquals(Vectors.filled(count, 1.0 / count), mean, 2 * Math.ulp(1.0 / count));
    }
}
