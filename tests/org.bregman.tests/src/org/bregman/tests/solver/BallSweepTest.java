package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;

/** Every certificate of many hard sets, checked from the definitions. -Dbregman.sweep=100000 runs the whole sweep. */
class BallSweepTest {
    private static double[][] set(int k, SeparableFunction f, Random random) {
        int n = 1 + random.nextInt(6);
        double[][] points = RandomSets.of(
                RandomSets.Kind.values()[k % 5], f, 2 + random.nextInt(k % 97 == 0 ? 600 : 14), n, random);
        for (double[] q : points) {
            for (int j = 0; j < n; j++) {
                q[j] = switch (k / 5 % 5) {
                    case 1 -> f.interval().lowerClosed() && random.nextInt(3) == 0 ? 0 : q[j];
                    case 2 -> points[random.nextInt(2)][j];
                    case 3 -> q[j] * Math.pow(10, -random.nextInt(12));
                    default -> q[j];
                };
            }
        }
        return points;
    }

    @Test
    void everyCertificateHolds() {
        int sets = Integer.getInteger("bregman.sweep", 2000);
        Random random = new Random(1948);
        List<SeparableFunction> functions = List.copyOf(RandomSets.FUNCTIONS.values());
        Map<String, Integer> counts = new TreeMap<>();
        for (int k = 0; k < sets; k++) {
            SeparableFunction f = functions.get(k % 5);
            double[][] points = set(k / 5, f, random);
            Analysis analysis = Solver.standard().analyze(f, points);
            for (Direction direction : Direction.values()) {
                Ball ball = analysis.ball(direction);
                Supplier<String> which = () -> f + " " + direction + " " + Arrays.deepToString(points) + ": " + ball;
                Map.of(
                                "ball",
                                ball.center(),
                                "centroid",
                                analysis.centroid(direction),
                                "fit",
                                analysis.bestFit(direction))
                        .forEach((name, center) -> {
                            assertFalse(
                                    center.toString().contains("Exception")
                                            || center.toString().contains("NaN"),
                                    () -> name + center + which.get());
                            counts.merge(
                                    name + " " + center.status()
                                            + (name.equals("ball")
                                                            && !center.closeCalls()
                                                                    .isEmpty()
                                                    ? " roughly"
                                                    : ""),
                                    1,
                                    Integer::sum);
                        });
                if (ball.center() instanceof Center.Unique center) {
                    check(f, points, direction, ball, center, which);
                }
            }
        }
        System.out.println("Sweep of " + sets + " sets for balls: " + counts);
        assertTrue(
                counts.getOrDefault("ball undecided", 0) + counts.getOrDefault("centroid undecided", 0) <= sets / 5000,
                counts::toString);
        assertTrue(
                counts.getOrDefault("ball unique roughly", 0) + counts.getOrDefault("fit undecided", 0)
                        <= sets / 10_000,
                counts::toString);
    }

    /** Rounding of the coordinates near 1 leaves the weights less sharp than the center. The radius is from mpmath at 60 digits. */
    @Test
    void theWeightsProveTheBoundsNearTheBoundary() {
        SeparableFunction f = StandardFunctions.FERMI_DIRAC;
        double[][] points = {
            {0.7672147324241139, 0.49760699104499184, 0.48323131350624676, 0.7275827341031704},
            {0.15264890417786328, 3.9184056447848073e-7, 0.9999996810913668, 0.17268287153654427},
            {0.6858130886689309, 3.368505238730527e-7, 0.21621887836313142, 0.999999648004774},
            {0.14646825871333585, 0.18879317815913982, 0.591592222496602, 9.230661561216528e-8},
            {0.9999998283907803, 0.9999998494407009, 2.983607553409953e-8, 0.7392864458600708},
            {0.9999996670197202, 0.20466037135427612, 0.09307770853609793, 0.3945396223655956}
        };
        Ball ball = Solver.standard().analyze(f, points).ball(Direction.BACKWARD);
        Center.Unique center = Expect.unique(ball.center());
        assertEquals(15.412886800387288652, center.radius(), Math.min(center.radiusError(), 1e-9));
        check(f, points, Direction.BACKWARD, ball, center, ball::toString);
    }

    /** The weights alone give a center, a mean distance that is a lower bound, and a largest one that is an upper bound. */
    private static void check(
            SeparableFunction f,
            double[][] points,
            Direction direction,
            Ball ball,
            Center.Unique center,
            Supplier<String> which) {
        boolean forward = direction == Direction.FORWARD;
        double[] c = center.point();
        assertTrue(ball.lowerBound() <= center.radius() && center.radius() <= ball.upperBound(), which);
        assertEquals(
                1, ball.support().stream().mapToDouble(Ball.Contact::weight).sum(), 1e-14, which);
        double[] mean = new double[c.length];
        ball.support()
                .forEach(contact -> Vectors.add(
                        mean,
                        contact.weight(),
                        forward ? points[contact.pointIndex()] : f.gradient(points[contact.pointIndex()])));
        double[] own = forward ? mean : f.conjugate().gradient(mean);
        double[] slack = new double[c.length];
        for (int j = 0; j < c.length; j++) {
            slack[j] = 1e-14 * Math.abs(own[j]);
            int column = j;
            double moved = ball.support().stream()
                    .mapToDouble(contact -> contact.weightError()
                            * Math.abs(
                                    forward
                                            ? points[contact.pointIndex()][column]
                                            : f.derivative(points[contact.pointIndex()][column])))
                    .sum();
            assertEquals(
                    own[j],
                    c[j],
                    center.coordinateError(j) + slack[j] + (forward ? moved : moved / f.curvature(own[j])),
                    which);
        }
        double level = 0;
        double largest = 0;
        double allowed = 1e-12 * center.radius();
        for (int i = 0; i < points.length; i++) {
            double distance = 0;
            for (int j = 0; j < c.length; j++) {
                double q = points[i][j];
                if (q != own[j]) {
                    distance += forward ? f.distance(q, own[j]) : f.distance(own[j], q);
                    allowed += slack[j]
                                    * Math.abs(
                                            forward
                                                    ? f.metric(own[j]) * (q - own[j]) * f.metric(own[j])
                                                    : f.derivativeDifference(q, own[j]))
                            + f.metric(own[j]) * slack[j] * slack[j] * f.metric(own[j]);
                }
            }
            largest = Math.max(largest, distance);
            for (Ball.Contact contact : ball.support()) {
                level += contact.pointIndex() == i ? contact.weight() * distance : 0;
            }
        }
        assertEquals(level, center.radius(), allowed + center.radiusError(), which);
        assertTrue(largest <= ball.upperBound() + allowed && ball.lowerBound() <= level + allowed, which);
        assertTrue(ball.upperBound() - ball.lowerBound() <= 1e-6 * center.radius() + 10 * allowed, which);
    }
}
