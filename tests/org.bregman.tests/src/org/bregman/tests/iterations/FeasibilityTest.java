package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.model.problems.InequalitySet;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library on problems whose answers are known in closed form, or by another route. */
class FeasibilityTest {
    private static final LegendreFunction ENTROPY = StandardFunctions.NEGATIVE_ENTROPY;

    /** ½‖Lx‖² for L = [2 1; 0 1], with all else left to be derived. Its projections are Euclidean ones of Lx. */
    private static final LegendreFunction SHEARED = new LegendreFunction() {
        @Override
        public double value(double[] x) {
            return Vectors.dot(shear(x), shear(x)) / 2;
        }

        @Override
        public double[] gradient(double[] x) {
            return new double[] {4 * x[0] + 2 * x[1], 2 * x[0] + 2 * x[1]};
        }

        @Override
        public Domain domain() {
            return Domain.box(Interval.REALS);
        }
    };

    private static double[] shear(double[] x) {
        return new double[] {2 * x[0] + x[1], x[1]};
    }

    private static double[] v(double... x) {
        return x;
    }

    private static Feasibility problem(LegendreFunction f, double[] start, ConvexSet... sets) {
        return Feasibility.of(f, List.of(sets), start, false);
    }

    private static double[] foot(LegendreFunction f, double[] start, ConvexSet set) {
        return problem(f, start, set)
                .run(Method.CYCLIC, StopRule.DEFAULT.withIterations(1))
                .point();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1, 1e150})
    void twoLinesConvergeAtTheSquaredCosineOfTheirAngle(double size) {
        Feasibility lines = problem(
                StandardFunctions.ENERGY,
                v(3 * size, size),
                ConvexSet.equations(v(0, 1, 0)),
                ConvexSet.equations(v(-1, 7, 0)));
        Run run = lines.run(Method.CYCLIC, StopRule.DEFAULT.withGap(1e-9 * size));
        Run.Measure rate = run.rate().orElseThrow();
        assertEquals(49.0 / 50, rate.value(), rate.error());
        assertTrue(rate.error() < 1e-12);
        assertEquals(2L * run.iterations(), run.projections());
        assertEquals(
                1, lines.run(Method.CRM, StopRule.DEFAULT.withGap(1e-9 * size)).iterations());
    }

    /** At 300 digits the iterates settle on three points, of which the 500th is (2√10 − 1, 2/3). So the rate is 1. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-120, 1, 1e120})
    void aCycleIsNamedAndDoesNotPassForSlowConvergence(double size) {
        Feasibility three = problem(
                StandardFunctions.ENERGY,
                v(-18 * size, -7 * size),
                ConvexSet.ball(v(0, size), 2 * size),
                ConvexSet.halfSpace(v(3, 1, size)),
                ConvexSet.halfSpace(v(0, 3, 2 * size)));
        StopRule stop = StopRule.DEFAULT.withGap(1e-9 * size);
        assertArrayEquals(
                v((2 * Math.sqrt(10) - 1) * size, 2 * size / 3),
                three.run(Method.CRM, stop.withIterations(500)).point(),
                1e-13 * size);
        for (int limit : new int[] {499, 500, 501, 10_000}) {
            Run run = three.run(Method.CRM, stop.withIterations(limit));
            Expect.mentions(run.message(), "a cycle of 3 points");
            assertEquals(
                    1,
                    run.rate().orElseThrow().value(),
                    run.rate().orElseThrow().error());
            assertTrue(run.rate().orElseThrow().error() < 10.0 / limit);
        }
        assertFalse(three.run(Method.CRM, stop.withIterations(3)).message().contains("cycle"));
    }

    /** At 300 digits every center exists and the iterates go on outwards; the 12th is the one below. */
    @Test
    void iteratesThatRunAwayAreNotBlamedOnTheCenterAlone() {
        Feasibility discs =
                problem(StandardFunctions.ENERGY, v(15, 18), ConvexSet.ball(v(-1, 3), 4), ConvexSet.ball(v(0, -1), 2));
        Run early = discs.run(Method.CRM, StopRule.DEFAULT.withIterations(12));
        assertArrayEquals(v(21_234_637.754_370_98, 14_671_815.721_617_36), early.point(), 0.1);
        Expect.mentions(
                discs.run(Method.CRM, StopRule.DEFAULT.withIterations(15)).message(), "have run away");
        Run late = discs.run(Method.CRM, StopRule.DEFAULT);
        assertEquals("failed", late.status());
        Expect.mentions(late.message(), "had run away");
        Expect.mentions(late.message(), "may be due to rounding");
    }

    @Test
    void aFunctionThatIsNotSeparableProjectsAsInItsOwnCoordinates() {
        double[] start = v(3, -2);
        // In u = Lx the disc ‖x − (1, 1)‖ ≤ 1 is an ellipse with the matrix L⁻ᵀL⁻¹.
        assertArrayEquals(
                foot(
                        StandardFunctions.ENERGY,
                        shear(start),
                        ConvexSet.ellipsoid(v(3, 1), new double[][] {{0.25, -0.25}, {-0.25, 1.25}}, 1)),
                shear(foot(SHEARED, start, ConvexSet.ball(v(1, 1), 1))),
                1e-11);
        assertArrayEquals(v(1, 0), foot(SHEARED, start, ConvexSet.box(v(0, -5), v(1, 5))), 1e-11);
        assertArrayEquals(v(1, -1), foot(SHEARED, start, ConvexSet.box(v(0, -5), v(1, -1))), 1e-11);
        assertArrayEquals(v(3, -1), foot(SHEARED, v(3, -2), ConvexSet.rowSums(2)), 1e-11);
        Run run = problem(SHEARED, start, ConvexSet.equations(v(1, 1, 3)), ConvexSet.equations(v(1, -2, 0)))
                .run(Method.CRM, StopRule.DEFAULT);
        assertEquals(1, run.iterations());
        assertArrayEquals(v(2, 1), run.point(), 1e-11);
    }

    @Test
    void aProjectionMayLandOnAKink() {
        assertArrayEquals(
                v(0.25, 1.25, 0),
                foot(
                        StandardFunctions.ENERGY,
                        v(2, 3, 0.1),
                        ConvexSet.inequality(new InequalitySet("abs(x1) + abs(x2) + abs(x3) - 1.5").constraint(3))),
                1e-14);
        assertArrayEquals(
                v(0, 0, 0),
                foot(
                        StandardFunctions.ENERGY,
                        v(-3, 1, 1),
                        ConvexSet.inequality(new InequalitySet("sqrt(x2^2 + x3^2) - x1").constraint(3))),
                1e-14);
        assertArrayEquals(v(0, 0, 0), foot(StandardFunctions.ENERGY, v(-3, 1, 1), ConvexSet.cone()));
    }

    @Test
    void aFormulaThatIsSteepAtTheStartIsFollowedDown() {
        assertArrayEquals(
                v(0, 0),
                foot(
                        StandardFunctions.ENERGY,
                        v(4e-6, 4e-6),
                        ConvexSet.inequality(new InequalitySet("exp(1e8*x1) + exp(1e8*x2) - 2").constraint(2))),
                1e-19);
    }

    /** Scaling keeps the odds ratio, which with the sums fixes a 2 × 2 table: here 4 = t(1 + t)/((1 − t)(2 − t)). */
    @Test
    void cyclicOnSumsIsSinkhornsScalingAlsoWhereEntriesUnderflow() {
        double t = (13 - Math.sqrt(73)) / 6;
        for (double[] start : List.of(v(4, 1, 1, 1), v(4e-300, 1e-300, 1e300, 1e300), v(4e-300, 1, 1e-8, 1e292))) {
            Run run = problem(ENTROPY, start, ConvexSet.rowSums(1, 3), ConvexSet.columnSums(2, 2))
                    .run(Method.CYCLIC, StopRule.DEFAULT.withGap(1e-13));
            assertArrayEquals(v(t, 1 - t, 2 - t, 1 + t), run.point(), 1e-11);
        }
    }

    @Test
    void theLimitOfALargeProblemIsFoundWithoutWritingItsEquationsOut() {
        Random random = new Random(1);
        int n = 120;
        double[] sums = random.doubles(n, 1, 2).toArray();
        double total = Arrays.stream(sums).sum();
        double[] weights = random.doubles(2L * n, 0.1, 9).toArray();
        double[] start = IntStream.range(0, n * n)
                .mapToDouble(k -> weights[k / n] + weights[n + k % n])
                .toArray();
        // Under the energy, a start that is a sum of a row and a column goes to the mean of the lines less that of all.
        double[] limit = IntStream.range(0, n * n)
                .mapToDouble(k -> (sums[k / n] + sums[k % n]) / n - total / n / n)
                .toArray();
        Run one = problem(StandardFunctions.ENERGY, start, ConvexSet.rowSums(sums), ConvexSet.columnSums(sums))
                .run(Method.PRODUCT_CYCLIC, StopRule.DEFAULT.withIterations(30));
        assertEquals(
                Vectors.distance(one.point(), limit),
                one.distanceToProjection().orElseThrow().value(),
                one.distanceToProjection().orElseThrow().error());
        double[] kernel = IntStream.range(0, n * n)
                .mapToDouble(k -> Math.exp(-Math.abs(k / n - k % n) / 9.0))
                .toArray();
        Feasibility transport = problem(ENTROPY, kernel, ConvexSet.rowSums(sums), ConvexSet.columnSums(sums));
        Run early = transport.run(Method.CYCLIC, StopRule.DEFAULT.withIterations(5));
        Run.Measure distance = early.distanceToProjection().orElseThrow();
        assertEquals(
                Vectors.distance(
                        early.point(),
                        transport
                                .run(Method.CYCLIC, StopRule.DEFAULT.withGap(1e-15))
                                .point()),
                distance.value(),
                distance.error());
        assertTrue(distance.error() < 1e-9 && distance.value() > 1e-4, distance::toString);
    }

    @Test
    void zerosThatAreKeptStayUnderEveryMethod() {
        Feasibility table = Feasibility.of(
                ENTROPY, List.of(ConvexSet.rowSums(3, 1), ConvexSet.columnSums(2, 2)), v(1, 1, 0, 1), true);
        for (String id : List.of("cyclic", "crm", "crm:backward")) {
            Run run = table.run(Method.of(id).orElseThrow(), StopRule.DEFAULT.withGap(1e-12));
            assertArrayEquals(v(2, 1, 0, 1), run.point(), 1e-10, id);
            assertEquals(0, run.point()[2]);
            assertEquals(0, run.distanceToProjection().orElseThrow().value(), 1e-10);
        }
    }

    @Test
    void theTraceIsBoundedAndEveryStepCanStillBeSeen() {
        Feasibility tangent = problem(
                StandardFunctions.ENERGY,
                v(1.1, 0),
                ConvexSet.inequality(new InequalitySet("x1^2 - x2").constraint(2))
                        .approximate(),
                ConvexSet.equations(v(0, 1, 0)));
        Run run = tangent.run(Method.CYCLIC, StopRule.DEFAULT.withGap(0).withIterations(100_001));
        assertTrue(run.trace().size() <= 500 && run.trace().size() > 200);
        assertEquals(100_001, run.trace().getLast().iteration());
        assertArrayEquals(
                tangent.run(Method.CYCLIC, StopRule.DEFAULT.withGap(0).withIterations(77_777))
                        .point(),
                run.step(77_777).next().orElseThrow());
        assertArrayEquals(run.point(), run.step(run.steps()).next().orElseThrow());
        assertThrows(IndexOutOfBoundsException.class, () -> run.step(100_002));
    }

    @Test
    void aReflectionIsAsFarFromEveryPointOfAnAffineSet() {
        Run.Step step = problem(StandardFunctions.BURG, v(1, 2, 5), ConvexSet.equations(v(1, 1, 1, 1)))
                .run(Method.CRM, StopRule.DEFAULT)
                .step(1);
        double[] member = v(0.2, 0.7, 0.1);
        assertEquals(
                StandardFunctions.BURG.distance(member, step.from()),
                StandardFunctions.BURG.distance(member, step.reflections().getFirst()[1]),
                1e-13);
    }

    /** Under Burg's entropy the distance grows only with the logarithm, so from 1 through 100 the reflection is 100 exp(100 − ln 100), nearly. */
    @Test
    void aReflectionMayComeNearerToTheEdgeOfTheGradientsThanTheirDigitsReach() {
        Run run = problem(
                        StandardFunctions.BURG,
                        v(1, 1),
                        ConvexSet.equations(v(1, 0, 100)),
                        ConvexSet.equations(v(1, -1, 0)))
                .run(Method.CRM, StopRule.DEFAULT);
        assertEquals(1, run.step(1).reflections().getFirst()[1][0] / Math.exp(100), 1e-12);
        assertArrayEquals(v(100, 100), run.point(), 1e-9);
    }

    @Test
    void aPointThatHasUnderflowedComesBack() {
        Run run = problem(ENTROPY, v(1, 2), ConvexSet.equations(v(1, 1, 1e-6)), ConvexSet.halfSpace(-1, 0, -9e-7))
                .run(Method.CRM, StopRule.DEFAULT.withGap(1e-15));
        assertArrayEquals(v(0, 0), run.step(1).reflections().getFirst()[1]);
        assertArrayEquals(v(9e-7, 1e-7), run.point(), 1e-15);
    }

    @Test
    void anInterruptCancelsARun() {
        Feasibility apart =
                problem(StandardFunctions.ENERGY, v(0, 0), ConvexSet.ball(v(-2, 0), 1), ConvexSet.ball(v(2, 0), 1));
        try {
            assertThrows(
                    CancellationException.class,
                    () -> apart.run(
                            Method.CYCLIC, StopRule.DEFAULT.withIterations(StopRule.MOST_ITERATIONS), iteration -> {
                                if (iteration == 1000) {
                                    Thread.currentThread().interrupt();
                                }
                            }));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
