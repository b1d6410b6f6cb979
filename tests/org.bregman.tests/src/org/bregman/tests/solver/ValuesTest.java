package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;

/** Results are values: nothing that a client does to one changes another. */
class ValuesTest {
    private static final double[][] CORNER = {{1, 1, 1}, {1, 2, 1}, {1, 1, 2}};
    private static final double[][] FAMILY = {{1, 2, 1}, {4, 2, 2}, {2, 1, 2}, {2, 4, 1}};
    private static final double[][] OUTSIDE = {{1, 2, 1}, {.5, 1.5, .5}, {1.5, 2.5, 1.5}};

    private static List<Object> results(Analysis analysis) {
        return List.of(
                analysis.centers(List.of(Operator.values())),
                analysis.backwardSet(),
                analysis.forwardSet(),
                analysis.theory());
    }

    /** Overwrites every array that can be reached from a result, and returns how many there were. */
    private static int scribble(Object value) {
        return switch (value) {
            case double[] x -> {
                Arrays.fill(x, 77);
                yield 1;
            }
            case Optional<?> optional -> optional.map(ValuesTest::scribble).orElse(0);
            case Map<?, ?> map -> scribble(map.values());
            case Collection<?> items ->
                items.stream().mapToInt(ValuesTest::scribble).sum();
            case Record record ->
                Stream.of(record.getClass().getRecordComponents())
                        .mapToInt(part -> scribble(
                                assertDoesNotThrow(() -> part.getAccessor().invoke(record))))
                        .sum();
            default -> 0;
        };
    }

    @Test
    void writingIntoResultsChangesNothingAndEqualResultsAreEqual() {
        for (LegendreFunction f :
                List.of(StandardFunctions.NEGATIVE_ENTROPY, StandardFunctions.BURG, StandardFunctions.ENERGY)) {
            for (double[][] points : List.of(CORNER, FAMILY, OUTSIDE)) {
                Analysis analysis = Solver.standard().analyze(f, points);
                List<Object> first = results(analysis);
                int arrays = scribble(first);
                assertTrue(arrays > 0 || points != CORNER);
                List<Object> fresh = results(Solver.standard().analyze(f, points));
                assertEquals(fresh, first);
                assertEquals(fresh, results(analysis));
                assertEquals(fresh.hashCode(), first.hashCode());
                assertFalse(first.toString().contains("[D@"), first::toString);
            }
        }
    }

    @Test
    void differentResultsDifferAndTextShowsTheNumbers() {
        Analysis analysis = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, CORNER);
        assertNotEquals(analysis.center(Operator.FORWARD), analysis.center(Operator.FORWARD_PSEUDO));
        Expect.mentions(analysis.center(Operator.FORWARD).toString(), "Unique[point=[1.0, 1.47151776468576");
        AffineSubspace line = new AffineSubspace.SpannedBy(new double[][] {{1, 1}});
        assertEquals(new AffineSubspace.SpannedBy(new double[][] {{1, 1}}), line);
        Projection projection = Solver.standard().projectBackward(StandardFunctions.ENERGY, new double[] {1, 3}, line);
        scribble(projection);
        Expect.mentions(projection.toString(), "point=[2.0, 2.0]");
    }
}
