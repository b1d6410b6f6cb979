package org.bregman.functions.internal.derived;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Probabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inverse of a gradient against a closed form, and its budget. */
class GradientInverseTest {
    /** ln(1 + Σ exp xᵢ), whose gradients fill the open simplex. */
    private static final class Softmax implements LegendreFunction {
        private int gradients;

        @Override
        public Domain domain() {
            return Domain.box(Interval.REALS);
        }

        @Override
        public double value(double[] x) {
            return Probabilities.logSumExp(Arrays.copyOf(x, x.length + 1));
        }

        @Override
        public double[] gradient(double[] x) {
            gradients++;
            return Arrays.copyOf(Probabilities.softmax(Arrays.copyOf(x, x.length + 1)), x.length);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.3", "1e-8, 0.5", "0.499, 0.5"})
    void itFindsThePoint(double p, double q) {
        double[] truth = {Math.log(p / (1 - p - q)), Math.log(q / (1 - p - q))};
        assertArrayEquals(truth, new NumericConjugate(new Softmax()).gradient(new double[] {p, q}), 1e-11);
    }

    @Test
    void outsideTheRangeItGivesUpSoonAndClaimsNothing() {
        Softmax f = new Softmax();
        assertEquals(Location.UNKNOWN, new NumericConjugate(f).domain().locate(new double[] {0.7, 0.6}));
        assertTrue(f.gradients < 2000, f.gradients + " gradients");
    }
}
