package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bregman.functions.SeparableFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.junit.jupiter.api.Test;

/** No exception, no NaN, no hang and hardly an undecided answer. -Dbregman.sweep=100000 runs the whole sweep. */
class SweepTest {
    @Test
    void hardSetsAreDecided() {
        int sets = Integer.getInteger("bregman.sweep", 2000);
        Random random = new Random(2021);
        List<SeparableFunction> functions = List.copyOf(RandomSets.FUNCTIONS.values());
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> undecided = new TreeMap<>();
        int undecidedSets = 0;
        for (int i = 0; i < sets; i++) {
            SeparableFunction f = functions.get(i % 5);
            RandomSets.Kind kind = RandomSets.Kind.values()[i / 5 % 5];
            double[][] points = RandomSets.of(kind, f, random);
            Map<Operator, Center> centers = Solver.standard().analyze(f, points).centers(List.of(Operator.values()));
            centers.forEach((operator, center) -> {
                counts.merge(center.status(), 1, Integer::sum);
                Supplier<String> which =
                        () -> operator + " " + f + " " + Arrays.deepToString(points) + ": " + center.message();
                assertFalse(
                        center.message().contains("Exception")
                                || center.message().contains("NaN"),
                        which);
                if (center instanceof Center.Undecided) {
                    undecided.merge(
                            kind + " " + f.getClass().getSimpleName() + " " + operator.id() + ": "
                                    + center.message().replaceAll("\\(.*\\)", "…"),
                            1,
                            Integer::sum);
                }
                if (center instanceof Center.Unique c) {
                    assertTrue(
                            Arrays.stream(c.point()).noneMatch(Double::isNaN)
                                    && c.radius() >= 0
                                    && c.residual() >= 0
                                    && Double.isFinite(c.errorEstimate()),
                            which);
                }
            });
            undecidedSets += centers.values().stream().anyMatch(Center.Undecided.class::isInstance) ? 1 : 0;
        }
        System.out.println(
                "Sweep of " + sets + " sets: " + counts + "; sets with an undecided center: " + undecidedSets);
        undecided.forEach((what, count) -> System.out.println("  " + count + " " + what));
        assertTrue(undecidedSets < sets / 1000.0, undecidedSets + " sets are undecided");
    }
}
