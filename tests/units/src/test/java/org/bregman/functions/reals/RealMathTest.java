package org.bregman.functions.reals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.bregman.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The elementary functions against mpmath, from tests/oracle/reals.py. */
class RealMathTest {
    static List<String> references() throws IOException {
        return Files.readAllLines(Checkout.data("reals.csv"));
    }

    @ParameterizedTest
    @MethodSource("references")
    void eachEnclosesItsValueAtEveryPrecision(String line) throws ReflectiveOperationException {
        String[] cells = line.split(",");
        Real truth = Real.of(new BigDecimal(cells[2]), 400);
        Real given = truth.widened(truth.scaled(-290));
        for (int bits : new int[] {64, 100, 256}) {
            Real x = Real.of(Double.parseDouble(cells[1]), bits);
            Real value = cells[0].equals("sqrt")
                    ? x.sqrt()
                    : (Real) RealMath.class.getMethod(cells[0], Real.class).invoke(null, x);
            assertEquals(0, value.subtract(given).sign(), bits + " bits");
            assertTrue(bits < 256 || value.isKnownTo(180), "few bits are left");
        }
    }

    @Test
    void resolvingRaisesThePrecisionPastACancellation() {
        Real tiny = RealMath.resolve(bits -> RealMath.exp(Real.of(1e-200, bits)).subtract(Real.of(1, bits)), 56);
        assertEquals(1e-200, tiny.toDouble());
        assertTrue(RealMath.resolve(bits -> RealMath.sin(RealMath.pi(bits)), 56).isZero());
    }

    @Test
    void outsideItsDomainAFunctionIsUndefined() {
        Real two = Real.of(2, 64);
        assertSame(Real.UNDEFINED, RealMath.log(two.negate()));
        assertSame(Real.UNDEFINED, RealMath.asin(two));
        assertSame(Real.UNDEFINED, RealMath.pow(two.negate(), two.constant(0.3)));
    }
}
