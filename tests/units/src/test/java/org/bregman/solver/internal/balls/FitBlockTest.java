package org.bregman.solver.internal.balls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Direction;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.PointWeights;
import org.junit.jupiter.api.Test;

/** A fit passes over a block for its bound alone, so the bound must hold. */
class FitBlockTest {
    private static final int COUNT = 300;

    private final Random random = new Random(5);

    private record Weighted(double[] weights) implements PointSource {
        @Override
        public String point(int index) {
            return NUMBERS.point(index);
        }

        @Override
        public boolean hasWeights() {
            return true;
        }

        @Override
        public BigDecimal weight(int index, int digits) {
            return BigDecimal.valueOf(weights[index]);
        }
    }

    private double[] spread(int length, double scale) {
        return Vectors.of(length, k -> scale * Math.exp(2 * random.nextGaussian()));
    }

    /** The bound ÷ the largest error, for a block of random points that is not full. */
    private double slack(PointSource source, Direction direction, double[] part, double[] ofSolution) {
        double[][] points = Matrices.of(COUNT, i -> spread(2, 1));
        InputPoints input = new InputPoints(ErrorModel.of(StandardFunctions.NEGATIVE_ENTROPY), points, source, null);
        CenteredPoints centered = new CenteredPoints(WeightedMeans.of(input, direction), PointWeights.of(input));
        FitBlock block = new FitBlock(centered, new int[] {0, 1}, new double[][] {{1, -2}, {0.5, 3}}, 100, 256);
        FitBlock.Scratch scratch = new FitBlock.Scratch(3, 256);
        double[][] rows = block.rows(scratch);
        block.noteReach(part, rows, scratch);
        double bound = block.mostNoise(ofSolution);
        Matrices.addAbs(block.noise, ofSolution, rows);
        return bound / Vectors.maxAbs(block.unweigh(block.noise));
    }

    @Test
    void noErrorExceedsTheBound() {
        for (int trial = 0; trial < 200; trial++) {
            PointSource source = trial % 2 == 0 ? PointSource.NUMBERS : new Weighted(spread(COUNT, 1));
            double scale = Math.pow(10, -12 - trial % 7);
            for (Direction direction : Direction.values()) {
                double slack = slack(source, direction, spread(3, scale), spread(3, scale));
                assertTrue(slack >= 1, "trial " + trial + ": " + slack);
            }
        }
    }

    @Test
    void aTypicalPartGivesACloseBound() {
        double[] part = spread(3, 1e-9);
        assertEquals(1, slack(new Weighted(spread(COUNT, 1)), Direction.BACKWARD, part, Vectors.times(50, part)), 1e-3);
    }

    @Test
    void aPartOfZeroGivesNoBound() {
        double[] part = {0, 1e-15, 1e-15};
        assertEquals(Double.POSITIVE_INFINITY, slack(PointSource.NUMBERS, Direction.FORWARD, part, part));
    }
}
