package org.bregman.formula.program;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Random;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.Unary;
import org.bregman.tests.Checkout;
import org.junit.jupiter.api.Test;

/** Pairs of doubles against mpmath and against proved arithmetic. */
class DoubledTest {
    private static double miss(Doubled got, Real truth) {
        return Math.abs(Real.of(got.high(), 400)
                .add(Real.of(got.low(), 400))
                .subtract(truth)
                .toDouble());
    }

    @Test
    void aFunctionIsWithinItsBoundOrHasNone() throws IOException {
        int sharp = 0;
        for (String line : Files.readAllLines(Checkout.data("reals.csv"))) {
            String[] cells = line.split(",");
            Doubled got =
                    Doubled.of(Double.parseDouble(cells[1])).apply(Unary.valueOf(cells[0].toUpperCase(Locale.ROOT)));
            assertFalse(miss(got, Real.of(new BigDecimal(cells[2]), 400)) > got.error(), line);
            sharp += got.isWithin(1e-20) ? 1 : 0;
        }
        assertTrue(sharp > 110, sharp + " values have 20 digits");
    }

    @Test
    void arithmeticCarriesItsErrorThroughCancellation() {
        Random random = new Random(1);
        for (int k = 0; k < 2000; k++) {
            double a = Math.scalb(random.nextGaussian(), random.nextInt(-60, 60));
            double b = random.nextGaussian();
            int power = random.nextInt(-5, 9);
            Doubled got = Doubled.of(a)
                    .divide(Doubled.of(b))
                    .power(Doubled.of(power))
                    .multiply(Doubled.of(b))
                    .subtract(Doubled.of(a));
            Real truth = Real.of(a, 2000)
                    .divide(Real.of(b, 2000))
                    .power(power)
                    .multiply(Real.of(b, 2000))
                    .subtract(Real.of(a, 2000));
            assertTrue(miss(got, truth) <= got.error());
            assertTrue(got.error() < 1e-27 * (Math.abs(a) + Math.abs(got.high())));
        }
    }
}
