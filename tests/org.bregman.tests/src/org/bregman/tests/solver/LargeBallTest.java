package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.Trait;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Balls, centroids and fits of wide channels and long tables. */
class LargeBallTest {

    /** A built-in function as a plug-in would give it, one number at a time. It refuses to measure too many distances. */
    private static final class OneByOne extends SeparableFunction {
        private final SeparableFunction f;
        private final AtomicLong distancesLeft;

        OneByOne(SeparableFunction f, long mostDistances) {
            super(f.interval());
            this.f = f;
            distancesLeft = new AtomicLong(mostDistances);
        }

        @Override
        public double value(double t) {
            return f.value(t);
        }

        @Override
        public double derivative(double t) {
            return f.derivative(t);
        }

        @Override
        public double metric(double t) {
            return f.metric(t);
        }

        @Override
        public double derivativeDifference(double s, double t) {
            return f.derivativeDifference(s, t);
        }

        @Override
        public double distance(double s, double t) {
            return f.distance(s, t);
        }

        @Override
        public double distance(double[] x, double[] y) {
            if (distancesLeft.decrementAndGet() < 0) {
                throw new IllegalStateException("too many distances");
            }
            return super.distance(x, y);
        }

        @Override
        public Set<Trait> traits() {
            return f.traits();
        }

        @Override
        public SeparableFunction conjugate() {
            return f.conjugate();
        }
    }

    private static double[] scaled(double[] row, double sum) {
        double present = Arrays.stream(row).sum();
        return Arrays.stream(row).map(t -> sum * t / present).toArray();
    }

    /** Inputs and outputs at even steps, and the likelihood of an output for an input. */
    private static double[][] quantised(int inputs, double amplitude, int outputs, DoubleBinaryOperator likelihood) {
        return IntStream.range(0, inputs)
                .mapToObj(i -> scaled(
                        IntStream.range(0, outputs)
                                .mapToDouble(j -> likelihood.applyAsDouble(
                                        amplitude * (2.0 * i / (inputs - 1) - 1),
                                        (amplitude + 3) * (2.0 * j / (outputs - 1) - 1)))
                                .toArray(),
                        1))
                .toArray(double[][]::new);
    }

    /** By their definitions, the weights' mutual information is below the capacity, and the largest divergence above it. */
    private static void assertCapacity(double[][] channel, Ball ball) {
        Center.Unique center = assertInstanceOf(
                Center.Unique.class, ball.center(), ball.center().message());
        double[] output = IntStream.range(0, channel[0].length)
                .mapToDouble(j -> ball.support().stream()
                        .mapToDouble(c -> c.weight() * channel[c.pointIndex()][j])
                        .sum())
                .toArray();
        double[] divergences = Arrays.stream(channel)
                .mapToDouble(q -> IntStream.range(0, q.length)
                        .mapToDouble(j -> q[j] * Math.log(q[j] / output[j]))
                        .sum())
                .toArray();
        double information = ball.support().stream()
                .mapToDouble(c -> c.weight() * divergences[c.pointIndex()])
                .sum();
        assertEquals(information, center.radius(), 1e-12);
        assertEquals(Arrays.stream(divergences).max().orElseThrow(), center.radius(), 1e-12);
    }

    /** Neighbouring rows are dependent to within rounding, so a first guess at the support is too. */
    @ParameterizedTest
    @CsvSource({"60, 3, 100", "100, 3, 200", "200, 2, 300", "300, 5, 120", "130, 8, 260"})
    void aFinelyQuantisedChannelHasItsCapacity(int inputs, double amplitude, int outputs) {
        for (DoubleBinaryOperator noise : new DoubleBinaryOperator[] {
            (x, y) -> Math.exp(-(x - y) * (x - y) / 2), (x, y) -> 1 / (1 + (x - y) * (x - y))
        }) {
            double[][] channel = quantised(inputs, amplitude, outputs, noise);
            assertCapacity(
                    channel,
                    Solver.standard()
                            .analyze(StandardFunctions.NEGATIVE_ENTROPY, channel)
                            .ball(Direction.FORWARD));
        }
    }

    /** The rounding of a mean of hundreds of rows must not keep the search going. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 7})
    void aChannelThatUsesEveryInputTakesFewPasses(int seed) {
        Random random = new Random(seed);
        double[][] channel = new double[700][];
        for (int i = 0; i < channel.length; i++) {
            channel[i] =
                    scaled(random.doubles(channel.length).map(u -> -Math.log(u)).toArray(), 0.2);
            channel[i][i] += 0.8;
        }
        SeparableFunction f = new OneByOne(StandardFunctions.NEGATIVE_ENTROPY, 8L * channel.length);
        assertCapacity(channel, Solver.standard().analyze(f, channel).ball(Direction.FORWARD));
    }

    private static void assertAlike(Center expected, Center got) {
        assertEquals(expected.getClass(), got.getClass(), got.message());
        if (expected instanceof Center.Unique a && got instanceof Center.Unique b) {
            for (int j = 0; j < a.point().length; j++) {
                assertEquals(a.coordinate(j), b.coordinate(j), Math.min(a.coordinateError(j), b.coordinateError(j)));
            }
            assertEquals(a.radius(), b.radius(), Math.min(a.radiusError(), b.radiusError()));
            assertEquals(1, b.errorEstimate() / a.errorEstimate(), 0.25);
            assertEquals(1, b.radiusError() / a.radiusError(), 0.25);
        }
    }

    /** The passes over whole arrays give the results, and the estimates, of those that take one point at a time. */
    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void aLongTableIsTheSameByArraysAsByPoints(String id) {
        SeparableFunction f = RandomSets.FUNCTIONS.get(id);
        Random random = new Random(3);
        double[][] table = Stream.generate(() -> random.doubles(5, 0.05, 0.9).toArray())
                .limit(5003)
                .toArray(double[][]::new);
        for (int round = 0; round < 2; round++) {
            Analysis plain = Solver.standard().analyze(new OneByOne(f, Long.MAX_VALUE), table);
            Analysis quick = Solver.standard().analyze(f, table);
            assertTrue(round > 0 || quick.bestFit(Direction.BACKWARD) instanceof Center.Unique);
            for (Direction direction : Direction.values()) {
                assertAlike(
                        plain.ball(direction).center(), quick.ball(direction).center());
                assertAlike(plain.centroid(direction), quick.centroid(direction));
                assertAlike(plain.bestFit(direction), quick.bestFit(direction));
            }
            table[17][2] = 0;
            table[5002][0] = 0;
        }
    }
}
