package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large independent sets take a short cut; its bounds must cover the error against 25 correct digits. */
class WideSetTest {
    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void everyCoordinateIsWithinItsBound(String id) {
        SeparableFunction f = RandomSets.FUNCTIONS.get(id);
        Random random = new Random(11);
        int checked = 0;
        for (int k = 0; k < Integer.getInteger("bregman.sweep", 2000) / 1000; k++) {
            int count = 3 + random.nextInt(7);
            double[][] q = RandomSets.of(RandomSets.Kind.values()[k % 5], f, count, 500 / count + 1, random);
            PointTable typed = PointTable.of(q);
            Analysis analysis = Solver.standard().analyze(f, q);
            for (Operator operator : Operator.values()) {
                if (analysis.center(operator) instanceof Center.Unique center
                        && center.dualPoint().isEmpty()) {
                    List<BigDecimal> exact = assertInstanceOf(
                                    Digits.Known.class, analysis.digits(operator, typed::exact, 25))
                            .coordinates();
                    for (int j = 0; j < exact.size(); j++) {
                        assertEquals(
                                0,
                                exact.get(j)
                                        .subtract(new BigDecimal(center.point()[j]))
                                        .doubleValue(),
                                center.coordinateErrors()[j],
                                operator + " of set " + k);
                    }
                    checked++;
                }
            }
        }
        assertTrue(checked >= 5);
    }

    @Test
    void dependenceIsStillNoticed() {
        double[][] q = RandomSets.general(StandardFunctions.BURG, 6, 200, new Random(2));
        q[5] = Vectors.centroid(Arrays.copyOf(q, 3));
        Analysis analysis = Solver.standard().analyze(StandardFunctions.BURG, q);
        Expect.empty(Center.Reason.INCONSISTENT, analysis.center(Operator.FORWARD));
        Expect.empty(Center.Reason.INCONSISTENT, analysis.center(Operator.FORWARD_PSEUDO));
        Expect.empty(Center.Reason.INCONSISTENT, analysis.center(Operator.BACKWARD));
    }
}
