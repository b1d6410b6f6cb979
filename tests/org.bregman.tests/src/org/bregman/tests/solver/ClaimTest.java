package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.junit.jupiter.api.Test;

/** Statuses, messages and the equidistant sets of seeded point sets, held against each other. Small whole numbers make many of the sets dependent, or put a solution on the boundary. */
class ClaimTest {
    private static double[][] points(SeparableFunction f, Random random) {
        int n = 1 + random.nextInt(3);
        double unit = Double.isFinite(f.interval().upper()) ? 0.125 : 0.5;
        int least = random.nextInt(8) == 0 ? 0 : 1;
        return Matrices.of(1 + random.nextInt(n + 2), i -> Vectors.of(n, j -> unit * random.nextInt(least, 7)));
    }

    @Test
    void nothingThatIsSaidContradictsAnythingElse() {
        Random random = new Random(6);
        List<SeparableFunction> functions = List.copyOf(RandomSets.FUNCTIONS.values());
        Map<String, Integer> counts = new TreeMap<>();
        int sets = Integer.getInteger("bregman.sweep", 2000);
        for (int k = 0; k < sets; k++) {
            SeparableFunction f = functions.get(k % functions.size());
            double[][] points = points(f, random);
            Analysis analysis = Solver.standard().analyze(f, points);
            for (Direction direction : Direction.values()) {
                boolean backward = direction == Direction.BACKWARD;
                EquidistantSet set = backward ? analysis.backwardSet() : analysis.forwardSet();
                List<Operator> operators = backward
                        ? List.of(Operator.BACKWARD, Operator.BACKWARD_PSEUDO, Operator.DUAL_BACKWARD)
                        : List.of(Operator.FORWARD, Operator.FORWARD_PSEUDO);
                String which = f + " " + Arrays.deepToString(points) + " " + set;
                set.member()
                        .filter(x -> f.domain().isInterior(x))
                        .ifPresent(x -> assertEquidistant(f, points, backward, x, which));
                for (Operator operator : operators) {
                    Center center = analysis.center(operator);
                    counts.merge(center.status(), 1, Integer::sum);
                    holdAgainst(center, set, which + operator + center);
                    if (center instanceof Center.Unique c && c.dualPoint().isEmpty()) {
                        assertEquidistant(f, points, backward, c.point(), which + c);
                    }
                }
                holdAgainstTheFit(analysis, direction, which);
                assertFalse(
                        (set + " " + analysis.ball(direction) + analysis.centroid(direction)).contains("NaN"), which);
            }
            assertFalse(analysis.theory().toString().contains("NaN"));
        }
        System.out.println("Sweep of " + sets + " sets for claims: " + counts);
        assertTrue(
                counts.get("empty") > sets
                        && counts.get("unique") > sets
                        && counts.getOrDefault("undecided", 0) <= sets / 2000,
                counts::toString);
    }

    private static void holdAgainst(Center center, EquidistantSet set, String which) {
        EquidistantSet.Status status = set.status();
        String message = center.message();
        assertFalse(center.toString().contains("NaN"), which);
        assertEquals(center instanceof Center.Undefined, status == EquidistantSet.Status.UNDEFINED, which);
        if (center instanceof Center.Unique
                || center instanceof Center.Family
                || message.contains("There are equidistant")) {
            assertTrue(status == EquidistantSet.Status.NONEMPTY || set.member().isPresent(), which);
        }
        if (message.contains("No point at all") || message.contains("No point is forward equidistant")) {
            assertEquals(EquidistantSet.Status.EMPTY, status, which);
        }
        assertEquals(center instanceof Center.Unique, message.matches("There is (exactly )?one center.*"), which);
    }

    /** A circumcenter is the best fit, and a fit whose distances differ is none. */
    private static void holdAgainstTheFit(Analysis analysis, Direction direction, String which) {
        Center fit = analysis.bestFit(direction);
        Center center = analysis.center(direction == Direction.FORWARD ? Operator.FORWARD : Operator.DUAL_BACKWARD);
        assertFalse(fit.toString().contains("NaN"), which);
        assertEquals(
                center instanceof Center.Unique,
                fit.message().startsWith("The points are equidistant from it")
                        || fit instanceof Center.Unique c && c.dualPoint().isPresent() && fit.equals(center),
                which + fit);
    }

    private static void assertEquidistant(
            SeparableFunction f, double[][] points, boolean backward, double[] x, String which) {
        DoubleSummaryStatistics all = Stream.of(points)
                .mapToDouble(q -> backward ? f.distance(x, q) : f.distance(q, x))
                .summaryStatistics();
        // No double is nearer to the true point than its last bit, and close to the boundary that bit moves the
        // distances a long way.
        double lastBit = Stream.of(points)
                .mapToDouble(q -> IntStream.range(0, x.length)
                        .mapToDouble(
                                j -> backward ? 0 : Math.ulp(x[j]) * f.curvature(x[j]) * Math.abs(q[j] - points[0][j]))
                        .sum())
                .max()
                .orElseThrow();
        assertEquals(all.getMax(), all.getMin(), 1e-7 * all.getMax() + 1e-14 + lastBit, which);
    }
}
