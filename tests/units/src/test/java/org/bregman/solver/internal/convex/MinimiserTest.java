package org.bregman.solver.internal.convex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.bregman.formula.Formulas;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The entropy's minimum of f − ⟨target, ·⟩ on the plane Σ x = 1 is the softmax of the target. */
class MinimiserTest {
    private static final double[] MIDDLE = {1 / 3.0, 1 / 3.0, 1 / 3.0};

    private static Minimiser on(LegendreFunction f) {
        Echelon plane = Elimination.of(NoisyRows.rounded(new double[][] {{1, -1, 0}, {0, 1, -1}}, 3));
        return new Minimiser(ErrorModel.of(f), plane, MIDDLE, MIDDLE, f.gradient(MIDDLE));
    }

    @ParameterizedTest
    @CsvSource({"0.5, -1", "-30, 4", "-600, -300"})
    void everyCoordinateKeepsItsRelativeDigits(double a, double b) {
        double[] target = {a, b, 0};
        Minimiser newton = on(StandardFunctions.NEGATIVE_ENTROPY).fromAfar();
        assertTrue(newton.run(target, () -> false));
        double total = Math.exp(a) + Math.exp(b) + 1;
        for (int j = 0; j < 3; j++) {
            assertEquals(1, newton.point()[j] / (Math.exp(target[j]) / total), 1e-12);
        }
    }

    @Test
    void theGradientOutlastsAPointThatUnderflows() {
        Minimiser newton = on(StandardFunctions.NEGATIVE_ENTROPY).fromAfar();
        assertTrue(newton.run(new double[] {-5000, 0, 0}, () -> false));
        assertEquals(-5000 - Math.log(2), newton.gradient()[0], 1e-11);
    }

    @Test
    void aCoupledFunctionHasTheSameMinimum() {
        Minimiser newton = on(Formulas.compileAny("sum(x*log(x)) + sum(x)^2", "[0,inf)", Map.of()));
        assertTrue(newton.run(new double[] {Math.log(2), Math.log(5), 0}, () -> false));
        assertArrayEquals(new double[] {0.25, 0.625, 0.125}, newton.point(), 1e-14);
    }

    @Test
    void withoutAMinimumItGivesUp() {
        Echelon line = Elimination.of(NoisyRows.rounded(new double[][] {{1}}, 1));
        double[] one = {1};
        assertFalse(new Minimiser(ErrorModel.of(StandardFunctions.BURG), line, one, one, new double[] {-1})
                .run(one, () -> false));
    }
}
